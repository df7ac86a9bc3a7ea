// Fits help to the terminal.
import { replaceControls } from '../callback/display.js';
import { widthOf } from '../callback/listing.js';
import { withoutSequences } from '../grammar/escapes.js';
import { closed, printable, visibleWidth } from './styled-text.js';

export type Row = readonly [term: string, text: string];
export type Section = readonly [title: string, rows: readonly Row[]];

const INDENT = '  ';
const NARROWEST = 20;

/** How text is set for one stream. */
export class Layout {
  private readonly width: number;
  private readonly takesColour: boolean;

  constructor({ isTTY, columns }: Pick<NodeJS.WriteStream, 'isTTY' | 'columns'>) {
    const { COLUMNS, NO_COLOR, TERM } = process.env;
    this.width = Math.max(NARROWEST, (isTTY && columns) || Math.floor(Number(COLUMNS)) || 80);
    this.takesColour = isTTY && !NO_COLOR && TERM !== 'dumb';
  }

  heading(text: string): string {
    return this.takesColour ? `\x1b[1m${text}\x1b[22m` : text;
  }

  /** The lines of an author's text, as this stream can show them. */
  private linesOf(text: string): string[] {
    const shown = this.takesColour ? closed(text.trimEnd()) : withoutSequences(text).trimEnd();
    return shown.split(/\r?\n/).map(printable);
  }

  /** Breaks a line at spaces. It goes on after `start`, which takes `indent` columns, and its other lines hang below. */
  wrapped(text: string, start = '', indent = widthOf(start), hanging = indent): string {
    const lines = [start];
    let used = indent;
    let isBare = true;
    for (const [, gap = '', word = ''] of printable(text).matchAll(/( *)([^ ]+)/g)) {
      if (!isBare && used + gap.length + visibleWidth(word) > this.width) {
        lines.push(' '.repeat(hanging));
        [used, isBare] = [hanging, true];
      }
      const added = isBare ? word : gap + word;
      lines.push((lines.pop() ?? '') + added);
      used += visibleWidth(added);
      isBare = false;
    }
    return lines.join('\n').trimEnd();
  }

  /** An author's text. Its own line breaks, indents and alignment stay, and a long line is wrapped. */
  prose(text: string): string {
    const lines = this.linesOf(text);
    const first = lines.findIndex((line) => line.trim());
    return lines
      .slice(first)
      .map((line) => this.wrapped(line, /^ */.exec(line)?.[0], undefined, withoutSequences(line).search(/[^ ]|$/)))
      .join('\n');
  }

  /** Lists of terms, with all their texts in one column. A long term has its text on the next line. */
  sections(sections: readonly Section[]): string[] {
    const widths = sections
      .flatMap(([, rows]) => rows.map(([term]) => widthOf(replaceControls(term))))
      .filter((width) => width <= Math.min(44, this.width * 0.4));
    const column = INDENT.length + widths.reduce((most, width) => Math.max(most, width), 4) + 2;
    return sections.flatMap(([title, rows]) => {
      const lines = new Set(
        rows.map(([term, text]) => this.row(replaceControls(term), this.linesOf(text).join(' '), column)),
      );
      return lines.size ? `${this.heading(`${title}:`)}\n${[...lines].join('\n')}` : [];
    });
  }

  private row(term: string, text: string, column: number): string {
    const gap = column - INDENT.length - widthOf(term);
    if (gap >= 2) return this.wrapped(text, INDENT + term + ' '.repeat(gap));
    const own = this.wrapped(term, INDENT, INDENT.length, 2 * INDENT.length);
    return text ? `${own}\n${this.wrapped(text, ' '.repeat(column))}` : own;
  }

  /** Lines that must not be broken, since people copy them. */
  verbatim(title: string, lines: readonly string[]): string[] {
    const rows = lines.flatMap((line) => this.linesOf(line)).map((line) => (INDENT + line).trimEnd());
    return rows.length ? [`${this.heading(`${title}:`)}\n${rows.join('\n')}`] : [];
  }
}
