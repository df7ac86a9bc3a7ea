import type { Shell } from '../shell.js';
import { fishReply } from './blocks.js';
import { fishDialect } from './dialect.js';

export const fish: Shell = {
  dialect: fishDialect,
  listsPaths: () => true,
  reply: fishReply,
  tools: async () => (await import('./tools.js')).fishTools,
};
