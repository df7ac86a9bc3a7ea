import { bash } from './bash/index.js';
import { fish } from './fish/index.js';
import { zsh } from './zsh/index.js';

/** The one list of shells. */
export const shells = { bash, zsh, fish };

export type ShellName = keyof typeof shells;

export const SHELL_NAMES = Object.keys(shells) as readonly ShellName[];
