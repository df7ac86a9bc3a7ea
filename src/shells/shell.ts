import bashRuntime from '../../completions/runtime.bash';
import fishRuntime from '../../completions/runtime.fish';
import zshRuntime from '../../completions/runtime.zsh';
import { fishString, posixString } from './quote.js';
import type { ShellName } from './names.js';

/** What differs between shells when a script is written. */
export interface Shell {
  readonly runtime: string;
  /** Lines that must come before all others. */
  preamble(name: string): string[];
  assign(variable: string, values: readonly string[]): string;
}

const assignArray = (variable: string, values: readonly string[]): string =>
  `${variable}=(${values.map(posixString).join(' ')})`;

export const shells: Record<ShellName, Shell> = {
  bash: { runtime: bashRuntime, preamble: () => [], assign: assignArray },
  zsh: {
    runtime: zshRuntime,
    preamble: (name) => [`#compdef ${name}`],
    assign: (variable, values) => `\\typeset -ga ${variable}; ${assignArray(variable, values)}`,
  },
  fish: {
    runtime: fishRuntime,
    preamble: () => [],
    assign: (variable, values) => ['set -g', variable, ...values.map(fishString)].join(' '),
  },
};
