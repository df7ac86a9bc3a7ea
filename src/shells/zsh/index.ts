import { posix } from '../../line/posix.js';
import type { Shell } from '../shell.js';
import { zshReply } from './blocks.js';

export const zsh: Shell = {
  dialect: posix,
  listsPaths: () => true,
  reply: zshReply,
  replyInVersion1: async (answer) => (await import('./reply-1.js')).zshReply1(answer),
  tools: async () => (await import('./tools.js')).zshTools,
};
