import prelude from '../../../completions/zsh/prelude.zsh';
import register from '../../../completions/zsh/register.zsh';
import runtime from '../../../completions/zsh/runtime.zsh';
import trust from '../../../completions/zsh/trust.zsh';
import walker from '../../../completions/zsh/walker.zsh';
import { posixArray, posixString } from '../../line/quote.js';
import type { ShellTools } from '../shell.js';
import { zshSetup } from './setup.js';
import { zshOffers } from './table.js';

export const zshTools: ShellTools = {
  name: 'zsh',
  loadLine: (command) => `eval "$(${command})"`,
  script: {
    runtime: [trust, runtime, register],
    walker,
    table: { offers: zshOffers, literal: posixString },
    firstLine: (name) => `#compdef ${name}`,
    assign: (variable, values) => `\\typeset -ga ${variable}; ${posixArray(variable, values)}`,
  },
  setup: zshSetup,
  driver: {
    args: ['-d', '-i'],
    rcFile: '.zshrc',
    prelude,
    basics: 'autoload -Uz compinit; compinit -u -D',
    // The prelude binds this to list-choices.
    listKeys: '\x18d',
    continuesLines: true,
  },
};
