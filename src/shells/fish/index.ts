import type { Shell } from '../shell.js';
import { fishReply } from './blocks.js';
import { fishDialect } from './dialect.js';

export const fish: Shell = {
  dialect: fishDialect,
  listsPaths: () => true,
  reply: fishReply,
  replyInVersion1: async (answer) => (await import('./reply-1.js')).fishReply1(answer),
  tools: async () => (await import('./tools.js')).fishTools,
};
