import { cachedBlocks } from '../../callback/cached-answers.js';
import { posix } from '../../line/posix.js';
import type { Shell } from '../shell.js';
import { zshBlock, zshReply } from './blocks.js';

export const zsh: Shell = {
  dialect: posix,
  listsPaths: () => true,
  reply: zshReply,
  lastingBlocks: (answer, request) => cachedBlocks(answer, request, zshBlock),
  tools: async () => (await import('./tools.js')).zshTools,
};
