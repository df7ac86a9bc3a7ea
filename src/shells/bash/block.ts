import { type BlockWriter, plainBlock } from '../../callback/blocks.js';

/** A pattern of the shell that fits a name in either case. */
function caseless(pattern: string): string {
  return Array.from(pattern, (it) =>
    it === '*' ? it : it === it.toUpperCase() ? `\\${it}` : `[${it}${it.toUpperCase()}]`,
  ).join('');
}

export const bashBlock: BlockWriter = (block) => plainBlock(block, ({ patterns }) => patterns.map(caseless).join('\n'));
