import { UserError } from '../system/user-error.js';

/**
 * What had to be done to make room for a block. The block's first line records it, so that removing the block can
 * give back the same bytes.
 */
const NEW_FILE = ' (made this file)';
const NEW_LINE = ' (ended the line above)';

interface Found {
  readonly before: string;
  readonly note: string;
  readonly lines: string;
  readonly after: string;
}

/** The end of a line that opens a block of shell code, and the start of one that closes it. */
const OPENS = /(\b(then|else|do)|\{)\s*$/;
const CLOSES = /^\s*((fi|else|elif|done)\b|\})/;

/** The names of the blocks that are whole, in their order. */
export function blockNamesIn(content = ''): string[] {
  const blocks = content.matchAll(/^[ \t]*# >>> tabrule: ([^ ]+) (?:(?!# >>> tabrule: ).)*?# <<< tabrule: \1 <<</gms);
  return Array.from(blocks, ([, name = '']) => Buffer.from(name, 'latin1').toString());
}

/** Marked lines in an rc file. Content is latin1, which keeps any bytes; undefined is no file. */
export class RcBlock {
  private readonly name: string;

  constructor(
    name: string,
    private readonly file: string,
  ) {
    this.name = asBytes(name);
  }

  isIn(content: string | undefined): boolean {
    return this.find(content ?? '') !== undefined;
  }

  /** Whether it holds just these lines, and the code around it would still parse without it. */
  isAsWritten(content: string | undefined, lines: string): boolean {
    const found = this.find(content ?? '');
    if (!found || shapeOf(found.lines) !== shapeOf(asBytes(lines))) return false;
    const codeIn = (text: string): string => text.replace(/(^|[ \t])#.*$/gm, '');
    return !(OPENS.test(codeIn(found.before)) && CLOSES.test(codeIn(found.after)));
  }

  addedTo(content: string | undefined, lines: string): string {
    if (/^(\xff\xfe|\xfe\xff)/.test(content ?? ''))
      throw new UserError(`${this.file} is UTF-16, to which a block cannot be added. Save it as UTF-8 and try again`);
    const found = this.find(content ?? '');
    const note = found?.note ?? (content === undefined ? NEW_FILE : /[^\n]$/.test(content) ? NEW_LINE : '');
    const block = this.text(note, lines);
    return found ? found.before + block + found.after : (content ?? '') + (note === NEW_LINE ? '\n' : '') + block;
  }

  replacedBy(other: RcBlock, content: string | undefined, lines: string): string | undefined {
    const found = this.find(content ?? '');
    return found ? found.before + other.text(found.note, lines) + found.after : content;
  }

  removedFrom(content: string | undefined): string | undefined {
    const found = this.find(content ?? '');
    if (!found) return content;
    const { before, note, after } = found;
    // Another program's block that follows now stands where this one did, and takes over its note.
    if (after !== '') return before + after.replace(/^(# >>> tabrule: \S+)( >>>)/, `$1${note}$2`);
    if (note === NEW_FILE && before === '') return undefined;
    return note === NEW_LINE ? before.replace(/\n$/, '') : before;
  }

  private text(note: string, lines: string): string {
    return `# >>> tabrule: ${this.name}${note} >>>\n${asBytes(lines)}\n# <<< tabrule: ${this.name} <<<\n`;
  }

  private find(content: string): Found | undefined {
    const rows = content.split(/(?<=\n)/);
    const noteIn = (row: string): string | undefined =>
      ['', NEW_FILE, NEW_LINE].find((note) => row.trim() === `# >>> tabrule: ${this.name}${note} >>>`);
    const first = rows.findIndex((row) => noteIn(row) !== undefined);
    if (first < 0) return undefined;
    const last = rows.findIndex((row, at) => at > first && /^\s*# (<<<|>>>) tabrule: /.test(row));
    if (rows[last]?.trim() !== `# <<< tabrule: ${this.name} <<<`) {
      throw new UserError(`${this.file}:${first + 1}: this block has lost its last line. Remove the block by hand`);
    }
    return {
      before: rows.slice(0, first).join(''),
      note: noteIn(rows[first] ?? '') ?? '',
      lines: rows.slice(first + 1, last).join(''),
      after: rows.slice(last + 1).join(''),
    };
  }
}

/** Leaves out indentation, and the folder of a quoted path, which differs with the settings of the day. */
function shapeOf(lines: string): string {
  return lines.replace(/["'][^"'\n]*\/(?=[^"'\s]+["'])|["']|^\s+|\s+$/gm, '');
}

function asBytes(text: string): string {
  return Buffer.from(text).toString('latin1');
}
