import lexer from '../../../completions/bash/lexer.bash';
import quoting from '../../../completions/bash/quoting.bash';
import listing from '../../../completions/bash/listing.bash';
import paths from '../../../completions/bash/paths.bash';
import command from '../../../completions/bash/command.bash';
import show from '../../../completions/bash/show.bash';
import run from '../../../completions/bash/run.bash';
import ask from '../../../completions/bash/ask.bash';
import output from '../../../completions/bash/output.bash';
import cached from '../../../completions/bash/cached.bash';
import trust from '../../../completions/bash/trust.bash';
import runners from '../../../completions/bash/runners.bash';
import runtime from '../../../completions/bash/runtime.bash';
import dispatcher from '../../../completions/bash/dispatcher.bash';
import register from '../../../completions/bash/register.bash';
import stub from '../../../completions/bash/stub.bash';
import walker from '../../../completions/bash/walker.bash';
import { posixArray, posixString } from '../../line/quote.js';
import { pathWord } from '../rc-files.js';
import { withoutComments } from '../script.js';
import type { ShellTools } from '../shell.js';
import { bashBlock } from './block.js';
import { bashSetup } from './setup.js';

export const bashTools: ShellTools = {
  name: 'bash',
  loadLine: (command) => `eval "$(${command})"`,
  script: {
    runtime: [lexer, quoting, listing, paths, command, show, run, ask, output, cached, trust, runtime],
    walker,
    runners,
    register,
    dispatcher,
    assemble({ id, label, variables, code, registration, isInstalled }) {
      if (!isInstalled) return [label, variables, code, registration];
      const head = withoutComments(stub).replaceAll('_tabrule_ID', id);
      return [label, 'if [[ ! ${_tabrule_loading-} ]]; then', registration, head, 'fi', variables, code];
    },
    table: { block: bashBlock, literal: posixString },
    assign: posixArray,
    assignPaths: (variable, values) => `${variable}=(${values.map((it) => pathWord(it)).join(' ')})`,
    assignBlocks: (variable, blocks) => posixArray(variable, blocks.length ? ['', ...blocks] : []),
    trial: {
      args: ['--norc'],
      code: (id) =>
        `${id}__trusts() { :; }; ${id}__ask() { echo callback; }; ${id}__run() { :; }; COMP_TYPE=9 COMP_POINT=\${#COMP_LINE}; ${id} "\${COMP_LINE%% *}"; echo table`,
    },
  },
  setup: bashSetup,
};
