import show from '../../../completions/zsh/show.zsh';
import run from '../../../completions/zsh/run.zsh';
import ask from '../../../completions/zsh/ask.zsh';
import output from '../../../completions/zsh/output.zsh';
import cached from '../../../completions/zsh/cached.zsh';
import assignments from '../../../completions/zsh/assignments.zsh';
import trust from '../../../completions/zsh/trust.zsh';
import runners from '../../../completions/zsh/runners.zsh';
import runtime from '../../../completions/zsh/runtime.zsh';
import register from '../../../completions/zsh/register.zsh';
import walker from '../../../completions/zsh/walker.zsh';
import { namedVariables } from '../../grammar/references.js';
import { posixArray, posixString } from '../../line/quote.js';
import { pathWord } from '../rc-files.js';
import type { ScriptParts, ShellTools } from '../shell.js';
import { zshBlock } from './blocks.js';
import { isolated } from './isolate.js';
import { zshSetup } from './setup.js';

/** The script is sourced, evaluated, or loaded from fpath in the middle of the first TAB. */
function assemble({ id, label, variables, code, registration, isInstalled }: ScriptParts): string[] {
  const isFirst = '[[ -z ${_tabrule_loading-} ]]';
  const add = `_tabrule_zsh_1__add ${id} "$ZSH_EVAL_CONTEXT" "\${(%):-%x}"${isInstalled ? ' 1' : ''}`;
  return [
    label,
    // zsh reads a file only as far as it runs it, so all but the first script stop before the code that they share.
    `[[ -z \${_tabrule_loading-} && -n \${_tabrule_zsh_1__dump-} ]] && ${add} && return`,
    `if [[ -z \${_tabrule_zsh_1__dump-} ]] && ${isolated(registration)} && ${add}; then return; fi`,
    // A shell that knew the script on fpath now reaches it through the loader.
    ...(isInstalled ? [`${isFirst} || ${id}__saved=\${\${(%):-%x}:a}`] : []),
    variables,
    isolated(code),
    `if (( \${+compstate} )) && ${isFirst}; then ${id} "$@"; fi`,
  ];
}

export const zshTools: ShellTools = {
  name: 'zsh',
  loadLine: (command) => `eval "$(${command})"`,
  script: {
    runtime: [show, run, ask, output, cached, assignments, trust, runtime],
    register,
    walker,
    runners,
    table: { block: zshBlock, literal: posixString },
    // fish applies an assignment in front of the command by itself, and bash does not show one to a completion.
    data: () => ({ variables: namedVariables() }),
    firstLine: (name) => `#compdef ${name}`,
    assemble,
    assign: (variable, values) => `\\typeset -ga ${variable}; ${posixArray(variable, values)}`,
    assignPaths: (variable, paths) =>
      `\\typeset -ga ${variable}; ${variable}=(${paths.map((it) => pathWord(it)).join(' ')})`,
  },
  setup: zshSetup,
};
