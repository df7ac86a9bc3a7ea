import { posix } from '../../line/posix.js';
import type { Shell } from '../shell.js';
import { zshReply } from './reply.js';

export const zsh: Shell = { dialect: posix, reply: zshReply, tools: async () => (await import('./tools.js')).zshTools };
