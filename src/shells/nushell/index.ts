import type { Shell } from '../shell.js';

export const nushell: Shell = {
  get dialect() {
    return import('./dialect.js').then((it) => it.nushellDialect);
  },
  listsPaths: () => false,
  reply: async (answer) => (await import('./reply.js')).nushellReply(answer),
  tools: async () => (await import('./tools.js')).nushellTools,
};
