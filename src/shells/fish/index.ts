import type { Shell } from '../shell.js';
import { fishDialect } from './dialect.js';
import { fishReply } from './reply.js';

export const fish: Shell = {
  dialect: fishDialect,
  reply: fishReply,
  tools: async () => (await import('./tools.js')).fishTools,
};
