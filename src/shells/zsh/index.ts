import { posix } from '../../line/posix.js';
import type { Shell } from '../shell.js';
import { zshReply } from './blocks.js';

export const zsh: Shell = {
  dialect: posix,
  listsPaths: () => true,
  reply: zshReply,
  tools: async () => (await import('./tools.js')).zshTools,
};
