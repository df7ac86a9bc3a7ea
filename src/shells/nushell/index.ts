import { lastingBlocks } from '../../callback/cached-answers.js';
import type { Shell } from '../shell.js';

export const nushell: Shell = {
  get dialect() {
    return import('./dialect.js').then((it) => it.nushellDialect);
  },
  missesSecondTab: true,
  listsPaths: () => false,
  reply: async (answer) => (await import('./reply.js')).nushellReply(answer),
  lastingBlocks,
  tools: async () => (await import('./tools.js')).nushellTools,
};
