import { lastingBlocks } from '../../callback/cached-answers.js';
import { formatOf } from '../../callback/script-format.js';
import type { Shell } from '../shell.js';

export const powershell: Shell = {
  get dialect() {
    return import('./dialect.js').then((it) => it.powershellDialect);
  },
  listsPaths: () => false,
  reply: async (answer, request) =>
    (await import('./reply.js')).powershellReply(answer, formatOf(request).takesQuotedText),
  lastingBlocks,
  tools: async () => (await import('./tools.js')).powershellTools,
};
