import prelude from '../../../completions/fish/prelude.fish';
import prologue from '../../../completions/fish/prologue.fish';
import runtime from '../../../completions/fish/runtime.fish';
import trust from '../../../completions/fish/trust.fish';
import walker from '../../../completions/fish/walker.fish';
import type { ShellTools } from '../shell.js';
import { fishString } from './quote.js';
import { fishSetup } from './setup.js';
import { fishOffers } from './table.js';

export const fishTools: ShellTools = {
  name: 'fish',
  loadLine: (command) => `${command} | source`,
  script: {
    runtime: [trust, runtime],
    walker,
    table: { offers: fishOffers, literal: fishString },
    prologue: (names) => prologue.replaceAll('NAMES', names.map(fishString).join(' ')),
    assign: (variable, values) => ['set -g', variable, ...values.map(fishString)].join(' '),
  },
  setup: fishSetup,
  driver: {
    args: ['-i'],
    rcFile: '.config/fish/config.fish',
    prelude,
    // Without these, fish starts to index every manual page in the background.
    folders: ['.local/share/fish/generated_completions', '.cache/fish/generated_completions'],
    env: { fish_greeting: '' },
    listKeys: '',
    continuesLines: false,
    standIn: (name) => `function ${name}; end`,
  },
};
