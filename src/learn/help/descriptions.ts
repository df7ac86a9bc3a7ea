// Keeps a description to its prose, without the examples, lists and tags that stand with it.
import { type Line, unwrapped } from './lines.js';

/** A bullet, a prompt, or a row of a table. Two spaces after a sentence make no column. */
const NO_PROSE = /^[-*•$] |[^\s.:;,?!] {2,}[^\s[(]|: {3,}\S|^["'][\w-]+["']( or .*)?: /;
const LEADS_TO_EXAMPLES = /[,;]? \(?(for example|e\.g\.|examples?):$/i;
const TAGS = /(\s*\[(boolean|string|number|array|count|required|(default|choices|possible values|env):[^\]]*)\])+$/;

/** The description of an option, from the lines of its first paragraph. */
export function descriptionIn(lines: readonly string[]): string {
  const isExample = (line: string, at: number): boolean => /^["']?--?\w/.test(line) && /:$/.test(lines[at - 1] ?? '');
  const end = lines.findIndex((line, at) => at > 0 && (NO_PROSE.test(line) || isExample(line, at)));
  const text = unwrapped(lines.slice(0, end < 0 ? undefined : end));
  return (end < 0 ? text : text.replace(LEADS_TO_EXAMPLES, '').replace(/:$/, '')).replace(TAGS, '');
}

/** Leaves out the lines that show a call of the program, and are set in from the description above them. */
export function withoutExamples(lines: readonly Line[], [program = '']: readonly string[]): Line[] {
  let column = Infinity;
  return lines.filter(({ text, indent, section }) => {
    const isCall = text.startsWith('$ ') || text.startsWith(`${program} `);
    if (isCall && indent > column && section !== 'usage') return false;
    const [term] = /^\S.*? {2,}/.exec(text) ?? /^\S+ (?=[A-Z])/.exec(text) ?? [];
    if (indent < column) column = term === undefined ? Infinity : indent + term.length;
    return true;
  });
}
