import zshRegister from '../../completions/zsh/register.zsh';
import bashRuntime from '../../completions/bash/runtime.bash';
import fishPrologue from '../../completions/fish/prologue.fish';
import fishRuntime from '../../completions/fish/runtime.fish';
import zshRuntime from '../../completions/zsh/runtime.zsh';
import bashTrust from '../../completions/bash/trust.bash';
import fishTrust from '../../completions/fish/trust.fish';
import zshTrust from '../../completions/zsh/trust.zsh';
import bashWalker from '../../completions/bash/walker.bash';
import fishWalker from '../../completions/fish/walker.fish';
import zshWalker from '../../completions/zsh/walker.zsh';
import { fishString, posixString } from '../line/quote.js';
import type { TableFormat } from '../table/table.js';
import type { ShellName } from './names.js';
import { bashOffers, fishOffers, zshOffers } from './table-formats.js';

/** What differs between shells when a script is written. */
export interface Shell {
  readonly runtime: string;
  /** Reads the table. A script with no table has no walker. */
  readonly walker: string;
  readonly table: TableFormat;
  /** Lines that must come before all others. */
  preamble(name: string): string[];
  /** Code that must run before the script's variables are set. */
  prologue?(names: readonly string[]): string;
  assign(variable: string, values: readonly string[]): string;
}

const assignArray = (variable: string, values: readonly string[]): string =>
  `${variable}=(${values.map(posixString).join(' ')})`;

export const shells: Record<ShellName, Shell> = {
  bash: {
    runtime: `${bashTrust}\n${bashRuntime}`,
    walker: bashWalker,
    table: { offers: bashOffers, literal: posixString },
    preamble: () => [],
    // The blocks of a table are numbered from 1, as arrays are in the other shells.
    assign: (variable, values) =>
      assignArray(variable, variable.endsWith('__table') && values.length ? ['', ...values] : values),
  },
  zsh: {
    runtime: `${zshTrust}\n${zshRuntime}\n${zshRegister}`,
    walker: zshWalker,
    table: { offers: zshOffers, literal: posixString },
    preamble: (name) => [`#compdef ${name}`],
    assign: (variable, values) => `\\typeset -ga ${variable}; ${assignArray(variable, values)}`,
  },
  fish: {
    runtime: `${fishTrust}\n${fishRuntime}`,
    walker: fishWalker,
    table: { offers: fishOffers, literal: fishString },
    preamble: () => [],
    prologue: (names) => fishPrologue.replaceAll('NAMES', names.map(fishString).join(' ')),
    assign: (variable, values) => ['set -g', variable, ...values.map(fishString)].join(' '),
  },
};
