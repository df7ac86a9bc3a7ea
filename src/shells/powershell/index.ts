import { lastingBlocks } from '../../callback/cached-answers.js';
import type { Shell } from '../shell.js';

export const powershell: Shell = {
  get dialect() {
    return import('./dialect.js').then((it) => it.powershellDialect);
  },
  listsPaths: () => false,
  reply: async (answer, { flags }) => (await import('./reply.js')).powershellReply(answer, flags.has('format')),
  lastingBlocks,
  tools: async () => (await import('./tools.js')).powershellTools,
};
