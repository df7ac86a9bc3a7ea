import prelude from '../../../completions/bash/prelude.bash';
import runtime from '../../../completions/bash/runtime.bash';
import trust from '../../../completions/bash/trust.bash';
import walker from '../../../completions/bash/walker.bash';
import { posixArray, posixString } from '../../line/quote.js';
import type { ShellTools } from '../shell.js';
import { bashSetup } from './setup.js';
import { bashOffers } from './table.js';

export const bashTools: ShellTools = {
  name: 'bash',
  loadLine: (command) => `eval "$(${command})"`,
  script: {
    runtime: [trust, runtime],
    walker,
    table: { offers: bashOffers, literal: posixString },
    assign: posixArray,
    assignBlocks: (variable, blocks) => posixArray(variable, blocks.length ? ['', ...blocks] : []),
    trial: {
      args: ['--norc'],
      code: (id) =>
        `${id}__trusts() { :; }; ${id}__ask() { echo callback >&3; }; COMP_TYPE=9 COMP_POINT=\${#COMP_LINE}; ${id} "\${COMP_LINE%% *}" 3>&1; echo table`,
    },
  },
  setup: bashSetup,
  driver: {
    args: ['--noprofile', '-i'],
    rcFile: '.bashrc',
    prelude,
    env: { BASH_SILENCE_DEPRECATION_WARNING: '1' },
    // It lists at the second TAB that changes nothing.
    listKeys: '\t\t',
    continuesLines: true,
  },
};
