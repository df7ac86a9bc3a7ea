import { fixedCandidates } from '../grammar/source-facts.js';
import { quoted } from '../grammar/wording.js';
import type { WordNode } from './graph.js';

const literal = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;

/** The token for a part of a usage line, such as `add`, `<title>` or `[files...]`. */
function tokenFor(part: string): string {
  const [, bracket, name] = /^([<[])<?([^<>[\]]+?)\.*[>\]]+\.*$/.exec(part) ?? [];
  if (name === undefined) return literal(part);
  const one = `arg(${literal(name)})`;
  const all = /\.\.[>\]]*$/.test(part) ? `many(${one})` : one;
  return bracket === '[' ? `optional(${all})` : all;
}

/** Other libraries split `'tag add'` into words. If `word` is the first part of such a token, says what to write. */
export function explainSpaces(word: string, nodes: readonly WordNode[]): string | undefined {
  for (const { source, arg, place } of nodes) {
    if (arg || place.delimiter !== ' ') continue;
    const joined = fixedCandidates(source).find(({ value }) => value.startsWith(`${word} `))?.value;
    if (joined === undefined) continue;
    const { shape, isPrefix } = place.site;
    const tokens = joined.trim().split(/ +/).map(tokenFor).join(', ');
    const isWhole = shape.kind === 'tokens' && shape.tokens.length === 1 && shape.tokens[0] === joined;
    const mended = isWhole ? `${isPrefix ? 'under' : 'on'}([${tokens}], ...)` : `${tokens} in its place`;
    return `The rules have ${quoted(joined)} as one word, to be typed in quotes. To make it several, write ${mended}`;
  }
  return undefined;
}
