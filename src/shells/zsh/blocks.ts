import type { Answer } from '../../callback/answer.js';
import { type BlockWriter, flagsOf, pathsHeader, plainBlock, replyBlocks } from '../../callback/blocks.js';
import { CONTROL, oneLine, replaceControls } from '../../callback/display.js';
import { anchorsOf } from '../../callback/plain-reply.js';

/** The script undoes this with the expansion flag `g::`. */
export function escaped(text: string): string {
  return replaceControls(text.includes('\\') ? text.replaceAll('\\', '\\\\') : text);
}

/** A word and its description as `_describe` takes them. */
function described(word: string, description: string | undefined): string {
  const note = description ? oneLine(description).replaceAll('\\', '\\\\') : '';
  return word.replace(/[\\:]/g, '\\$&') + (note && `:${note}`);
}

/**
 * In a pattern from a variable, a backslash stays unless the next character is special there. Scripts of earlier
 * releases also have the pattern read as a word, so what is special in a word is escaped inside brackets.
 */
function globOf(pattern: string): string {
  return pattern.replace(/([[\]?()|<>^~#\\])|[\s"$&';`{}!]/g, (it, isSpecial) => (isSpecial ? `\\${it}` : `[\\${it}]`));
}

/** Words have a tag and a heading. Their other flags are g: of the author's group; d: for `_describe`; e: escaped. */
export const zshBlock: BlockWriter = (block) => {
  if (block.kind === 'paths') {
    const glob = block.outline.patterns.map(globOf).join('|');
    return `${pathsHeader(block)}\n${oneLine(block.label)}\n${glob && `(#i)(${glob})`}`;
  }
  if (block.kind !== 'words') return plainBlock(block, () => '');
  const { like, entries, seen = 0 } = block;
  // `_describe` would put a control character on the screen as it is.
  const isEscaped = entries.some(({ word }) => CONTROL.test(word));
  const isDescribed = !isEscaped && entries.some(({ description }) => description);
  const lines = entries.map(({ word, prefixLength, description }) =>
    isDescribed ? described(word.slice(prefixLength), description) : word.slice(prefixLength),
  );
  const heading = oneLine(like.group ?? '') || oneLine(like.label);
  const flags = flagsOf(block) + (like.group ? 'g' : '') + (isDescribed ? 'd' : '') + (isEscaped ? 'e' : '');
  const tag = heading.replace(/[^A-Za-z\d]+/g, '-').replace(/^-|-$/g, '') || 'values';
  return [`words ${flags} ${seen} ${tag} ${heading}`].concat(isEscaped ? lines.map(escaped) : lines).join('\n');
};

/** zsh compares the start that stays as it was typed, so a variable in it stays too. */
export function zshReply(answer: Answer): string[] {
  const { typed } = answer.line;
  const anchorOf = anchorsOf(typed);
  const entries = answer.entries.flatMap((entry) => {
    const { value: prefixLength } = anchorOf(entry);
    if (!entry.word.startsWith(typed.value.slice(0, prefixLength))) return [];
    return prefixLength === entry.prefixLength ? entry : { ...entry, prefixLength };
  });
  const startOf = ({ length }: string): string =>
    typed.raw.slice(0, typed.marks.findLast(({ value }) => value <= length)?.raw);
  return replyBlocks({ ...answer, entries }, zshBlock, startOf);
}
