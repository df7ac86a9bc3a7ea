import type { Repliers } from '../complete/serve.js';
import { bashReplier } from './bash-reply.js';
import { fishReplier } from './fish-reply.js';
import { plainReplier } from './plain-reply.js';
import { zshReplier } from './zsh-reply.js';

export const SHELL_NAMES = ['bash', 'zsh', 'fish'] as const;

export type ShellName = (typeof SHELL_NAMES)[number];

export const repliers: Repliers = {
  plain: plainReplier,
  byShell: new Map(Object.entries({ bash: bashReplier, zsh: zshReplier, fish: fishReplier })),
};
