import { cachedBlocks } from '../../callback/cached-answers.js';
import type { Shell } from '../shell.js';
import { fishBlock, fishReply, isBeyondFish } from './blocks.js';
import { fishDialect } from './dialect.js';

export const fish: Shell = {
  dialect: fishDialect,
  listsPaths: () => true,
  reply: fishReply,
  lastingBlocks: (answer, request) => cachedBlocks(answer, request, fishBlock, isBeyondFish),
  tools: async () => (await import('./tools.js')).fishTools,
};
