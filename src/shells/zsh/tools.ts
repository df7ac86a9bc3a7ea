import show from '../../../completions/zsh/show.zsh';
import run from '../../../completions/zsh/run.zsh';
import ask from '../../../completions/zsh/ask.zsh';
import trust from '../../../completions/zsh/trust.zsh';
import runners from '../../../completions/zsh/runners.zsh';
import runtime from '../../../completions/zsh/runtime.zsh';
import register from '../../../completions/zsh/register.zsh';
import prelude from '../../../completions/zsh/prelude.zsh';
import walker from '../../../completions/zsh/walker.zsh';
import { posixArray, posixString } from '../../line/quote.js';
import type { ShellTools } from '../shell.js';
import { zshBlock } from './blocks.js';
import { isolated } from './isolate.js';
import { zshSetup } from './setup.js';

export const zshTools: ShellTools = {
  name: 'zsh',
  loadLine: (command) => `eval "$(${command})"`,
  script: {
    runtime: [show, run, ask, trust, runtime, register],
    walker,
    runners,
    table: { block: zshBlock, literal: posixString },
    firstLine: (name) => `#compdef ${name}`,
    assemble: (variables, code, id) =>
      [
        variables,
        isolated(code, '"$ZSH_EVAL_CONTEXT"', '"${(%):-%x}"'),
        // Loaded from fpath, in the middle of the first TAB.
        `if (( \${+compstate} )); then ${id} "$@"; fi`,
      ].join('\n'),
    assign: (variable, values) => `\\typeset -ga ${variable}; ${posixArray(variable, values)}`,
  },
  setup: zshSetup,
  driver: {
    args: ['-d', '-i'],
    rcFile: '.zshrc',
    prelude: isolated(prelude),
    basics: 'autoload -Uz compinit; compinit -u -D',
    // The prelude binds this to list-choices.
    listKeys: '\x18d',
    continuesLines: true,
  },
};
