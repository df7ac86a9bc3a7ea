import lexer from '../../../completions/fish/lexer.fish';
import show from '../../../completions/fish/show.fish';
import ask from '../../../completions/fish/ask.fish';
import output from '../../../completions/fish/output.fish';
import cached from '../../../completions/fish/cached.fish';
import trust from '../../../completions/fish/trust.fish';
import runners from '../../../completions/fish/runners.fish';
import runnerRules from '../../../completions/fish/runner-rules.fish';
import runtime from '../../../completions/fish/runtime.fish';
import run from '../../../completions/bash/run.bash';
import prologue from '../../../completions/fish/prologue.fish';
import walker from '../../../completions/fish/walker.fish';
import { posixArray } from '../../line/quote.js';
import { pathWord } from '../rc-files.js';
import { withoutComments } from '../script.js';
import { SETSID } from '../setsid.js';
import type { ShellTools } from '../shell.js';
import { fishBlock, isBeyondFish } from './blocks.js';
import { fishString } from './quote.js';
import { fishSetup } from './setup.js';

const RUN_CODE = [posixArray('_tabrule_ID__setsid', SETSID), withoutComments(run), '_tabrule_ID__run "$@"'].join('\n');

export const fishTools: ShellTools = {
  name: 'fish',
  loadLine: (command) => `${command} | source`,
  script: {
    runtime: [lexer, show, ask, output, cached, trust, runtime],
    walker,
    runners: runners + runnerRules,
    table: {
      block: fishBlock,
      refuses: isBeyondFish,
      literal: fishString,
    },
    // fish can neither read with a time limit nor end a group of processes, so bash does that for it.
    data: () => ({ run_code: [RUN_CODE.replaceAll('_tabrule_ID', '')] }),
    prologue: (names, isInstalled) =>
      prologue
        .replace(
          '= OWN',
          () =>
            `= ${isInstalled ? `$__fish_config_dir/completions/${fishString(names[0] ?? '')}.fish` : '(status current-filename)'}`,
        )
        .replace('in NAMES', () => `in ${names.map(fishString).join(' ')}`),
    assign: (variable, values) => ['set -g', variable, ...values.map(fishString)].join(' '),
    assignPaths: (variable, paths) => ['set -g', variable, ...paths.map((it) => pathWord(it, fishString))].join(' '),
  },
  setup: fishSetup,
};
