import { posix } from '../../line/posix.js';
import type { Shell } from '../shell.js';
import { bashReply } from './reply.js';

export const bash: Shell = {
  dialect: posix,
  reply: bashReply,
  tools: async () => (await import('./tools.js')).bashTools,
};
