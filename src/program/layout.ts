// Fits help to the terminal.
import { replaceControls } from '../callback/display.js';
import { widthOf } from '../callback/listing.js';

export type Row = readonly [term: string, text: string];

const INDENT = '  ';
const NARROWEST = 20;

/** How text is set for one stream. */
export class Layout {
  private readonly width: number;
  private readonly isBold: boolean;

  constructor({ isTTY, columns }: Pick<NodeJS.WriteStream, 'isTTY' | 'columns'>) {
    const { COLUMNS, NO_COLOR, TERM } = process.env;
    this.width = Math.max(NARROWEST, (isTTY && columns) || Math.floor(Number(COLUMNS)) || 80);
    this.isBold = isTTY && !NO_COLOR && TERM !== 'dumb';
  }

  heading(text: string): string {
    return this.isBold ? `\x1b[1m${text}\x1b[22m` : text;
  }

  /** Breaks a line at spaces. It goes on after `start`, which takes `indent` columns, and its other lines hang below. */
  wrapped(text: string, start = '', indent = widthOf(start), hanging = indent): string {
    const lines = [start];
    let used = indent;
    let isBare = true;
    for (const word of replaceControls(text).split(' ').filter(Boolean)) {
      if (!isBare && used + 1 + widthOf(word) > this.width) {
        lines.push(' '.repeat(hanging));
        [used, isBare] = [hanging, true];
      }
      lines.push(`${lines.pop() ?? ''}${isBare ? '' : ' '}${word}`);
      used += widthOf(word) + Number(!isBare);
      isBare = false;
    }
    return lines.join('\n').trimEnd();
  }

  /** An author's text. Its own line breaks and indents stay, and a long line is wrapped. */
  prose(text: string): string {
    const lines = text.trim().split(/\r?\n/);
    return lines.map((line) => this.wrapped(line, /^ */.exec(line)?.[0])).join('\n');
  }

  /** Terms, with their texts in a column. A long term has its text on the next line. */
  section(title: string, rows: readonly Row[]): string[] {
    const unique = [...new Map(rows.toReversed())]
      .reverse()
      .map(([term, text]) => [replaceControls(term), text] as const);
    const widths = unique.map(([term]) => widthOf(term)).filter((width) => width <= Math.min(44, this.width * 0.4));
    const column = INDENT.length + widths.reduce((most, width) => Math.max(most, width), 4) + 2;
    const lines = unique.flatMap(([term, text]) => {
      const gap = column - INDENT.length - widthOf(term);
      if (gap >= 2) return this.wrapped(text, INDENT + term + ' '.repeat(gap));
      const own = this.wrapped(term, INDENT, INDENT.length, 2 * INDENT.length);
      return text ? [own, this.wrapped(text, ' '.repeat(column))] : own;
    });
    return lines.length ? [`${this.heading(`${title}:`)}\n${lines.join('\n')}`] : [];
  }

  /** Lines that must not be broken, since people copy them. */
  verbatim(title: string, lines: readonly string[]): string[] {
    const rows = lines.flatMap((line) => line.split(/\r?\n/)).map((line) => (INDENT + replaceControls(line)).trimEnd());
    return rows.length ? [`${this.heading(`${title}:`)}\n${rows.join('\n')}`] : [];
  }
}
