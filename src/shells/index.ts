import { bash } from './bash/index.js';
import { fish } from './fish/index.js';
import { nushell } from './nushell/index.js';
import { powershell } from './powershell/index.js';
import { zsh } from './zsh/index.js';

/** The one list of shells. */
export const shells = { bash, zsh, fish, nushell, powershell };

export type ShellName = keyof typeof shells;

export const SHELL_NAMES = Object.keys(shells) as readonly ShellName[];
