import { Lexer } from 'yaml';
import { Mistake } from './data.js';

/** What comes with text from a web page, a word processor or another language, and means something else in YAML. */
interface Lookalike {
  /** Tried on the text of each unquoted value. */
  readonly pattern: RegExp;
  readonly message: (found: string) => string;
}

const ODD_SPACE = '[\\u00a0\\u1680\\u2000-\\u200b\\u202f\\u205f\\u2060\\u3000\\ufeff]';

function spaceMessage(found: string): string {
  const code = found.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  const kind = /[\u00a0\u2007\u202f]/.test(found) ? 'a no-break space' : 'an unusual or invisible space';
  return `${kind} (U+${code}) does not count as a space here. Replace it with an ordinary one`;
}

const LOOKALIKES: readonly Lookalike[] = [
  {
    pattern: /(?<=^|\n {0,3})(```|~~~)/,
    message: (found) => `a Markdown code fence is not part of a definition. Remove the lines that start with ${found}`,
  },
  {
    pattern: /(?<=^|\s)(\/\/|\/\*(?=[\s*]|$|[^\n]{0,200}\*\/))/,
    message: (found) => `a ${found === '//' ? '//' : '/* */'} comment is not JSON or YAML. Remove it, or use # in YAML`,
  },
  { pattern: new RegExp(`(?<=^|^-|:|\\n *-?)${ODD_SPACE}|${ODD_SPACE}$`), message: spaceMessage },
  {
    pattern: /(?<=^|\n *)[\u2018-\u201f\u00ab\u00bb]/,
    message: (found) => `the typographic quote ${found} does not quote. Replace it and its partner with straight ones`,
  },
];

/** A piece of the text. Only an unquoted value can hold a lookalike, but a quoted one can be left open by one. */
function* scalarsOf(text: string): Generator<{ at: number; source: string; isPlain: boolean }> {
  let at = 0;
  let inScalar = false;
  let inBlock = false;
  for (const source of new Lexer().lex(text)) {
    if (inScalar) {
      if (!inBlock) yield { at, source, isPlain: true };
      inBlock = false;
    } else if (/^[|>]/.test(source)) inBlock = true;
    else if (/^["']/.test(source)) yield { at, source, isPlain: false };
    inScalar = source === '\x1f';
    if (!inScalar && source !== '\x02' && source !== '\x18') at += source.length;
  }
}

function lookalikeIn(source: string, at: number): Mistake | undefined {
  const found = LOOKALIKES.flatMap(({ pattern, message }) => {
    const match = pattern.exec(source);
    return match ? [new Mistake(at + match.index, message(match[0]))] : [];
  });
  return found.sort((one, other) => one.at - other.at)[0];
}

function badlyClosed(source: string, at: number): Mistake | undefined {
  const match = /^"[^"\n]*?([\u201c\u201d])(?=[:,\]}]| *$)/m.exec(source);
  if (match?.index !== 0) return undefined;
  return new Mistake(at + match[0].length - 1, `the typographic quote ${match[1]} does not close a straight one`);
}

/**
 * The lookalike that lies behind a mistake, if any. The same characters are harmless inside a description, so only the
 * values that touch the mistake's line count, and those that are the first thing on an earlier line.
 */
export function causeOf(mistake: Mistake, text: string): Mistake | undefined {
  const lineStart = (at: number): number => (at === 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1);
  const start = lineStart(mistake.at);
  const end = `${text}\n`.indexOf('\n', mistake.at);
  // In JSON, nothing that is unquoted is prose.
  const isJson = /^\s*\{\s*["/\u201c]/.test(text);
  for (const { at, source, isPlain } of scalarsOf(text)) {
    if (at > end) break;
    const isNear = at + source.length >= start;
    const lookalike = isPlain ? lookalikeIn(source, at) : isNear ? badlyClosed(source, at) : undefined;
    if (!lookalike) continue;
    const leads = text.slice(lineStart(lookalike.at), lookalike.at).trim() === '';
    const isProse = /\bdescription["']?: [^,{}[\]\n]*$/.test(text.slice(Math.max(0, lookalike.at - 400), lookalike.at));
    const isDescription = /\bdescription["']?:\s*$/.test(text.slice(Math.max(0, at - 400), at));
    if (isJson || (isNear ? leads || !isProse : leads && !isDescription)) return lookalike;
  }
  return undefined;
}
