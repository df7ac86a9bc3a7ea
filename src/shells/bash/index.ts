import { type Answer, fits } from '../../callback/answer.js';
import { replyBlocks } from '../../callback/blocks.js';
import { CONTROL } from '../../callback/display.js';
import { cachedBlocks } from '../../callback/cached-answers.js';
import type { Request } from '../../callback/request.js';
import { posix } from '../../line/posix.js';
import type { Shell } from '../shell.js';
import { bashBlock } from './block.js';

/** More words than these are quicker to match and quote here than in the shell. */
const MOST_WORDS = 1500;

async function final(answer: Answer, { flags }: Request): Promise<string[]> {
  return (await import('./final-reply.js')).finalReply(answer, flags);
}

/** What the script cannot quote, it gets in its final form. */
async function reply(answer: Answer, request: Request): Promise<string[]> {
  const { entries: all, paths, line } = answer;
  const entries = all.filter((entry) => fits(entry, line.typed.value, true));
  const quotable = entries.filter(({ word }) => !CONTROL.test(word));
  const isHard =
    quotable.length < entries.length || entries.length > MOST_WORDS || (line.typed.expands && entries.length > 0);
  if (request.flags.has('final') || (isHard && !paths.length))
    return [['final', ...(await final(answer, request))].join('\n')];
  return replyBlocks({ ...answer, entries: quotable }, bashBlock, (text) => text);
}

export const bash: Shell = {
  dialect: posix,
  listsPaths: (flags) => !flags.has('final'),
  reply,
  lastingBlocks: (answer, request) => cachedBlocks(answer, request, bashBlock),
  tools: async () => (await import('./tools.js')).bashTools,
};
