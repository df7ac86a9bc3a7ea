// What is timed: for each subject its program, how a shell loads it, and lines with the text that TAB adds to them.
import { COMPINIT, loadBashCompletion } from '../test/support/shells.js';
import * as programs from './programs.js';

const PROVIDER = ['tool pick al', 'phabet'];
const OPTION = ['tool deploy --force --env pro', 'duction'];

function floor(words) {
  return {
    bash: `_floor() { COMPREPLY=(${words}); }; complete -F _floor tool`,
    zsh: `${COMPINIT}_floor() { compadd -- ${words} }; compdef _floor tool`,
    fish: `complete -c tool -f -a '${words.replace('$(', '(')}'`,
  };
}

function scale(count) {
  const last = `tool command-${count - 1}-r`;
  return {
    label: `${count.toLocaleString('en')} commands`,
    program: programs.large(count),
    lines: { 'first word': [last, 'un '], callback: [`${last}un --option-7 al`, 'phabet'] },
    loads: true,
  };
}

export const SUBJECTS = [
  { label: 'bare Node', program: programs.bareNode, load: floor('$(node program.js)'), lines: { floor: PROVIDER } },
  { label: 'word list', program: programs.bareNode, load: floor('alphabet'), lines: { floor: PROVIDER } },
  {
    label: 'tabrule',
    program: programs.small,
    lines: {
      'fixed words': ['tool -v select camel take_to de', 'sert'],
      'option value': OPTION,
      file: ['tool open src/ma', 'in.ts'],
      provider: PROVIDER,
      '20,000 values, one fits': ['tool many value-la', 'st '],
      '20,000 values, all fit': ['tool many v', 'alue-'],
    },
  },
  scale(1000),
  scale(10_000),
  {
    label: "Fig's aws spec",
    program: programs.bareNode,
    from: 'node_modules/@withfig/autocomplete/build/aws.js',
    lines: {
      'callback into s3': ['tool s3 presi', 'gn '],
      'callback into ec2': ['tool ec2 describe-vpcs --dry-r', 'un '],
    },
  },
  {
    label: 'yargs',
    program: programs.yargs,
    load: {
      bash: 'eval "$(SHELL=bash tool completion)"',
      zsh: `${COMPINIT}eval "$(SHELL=zsh tool completion)"; export SHELL=zsh`,
    },
    lines: { 'option value': OPTION },
  },
  {
    label: '@bomb.sh/tab',
    program: programs.bombshell,
    load: {
      bash: `${loadBashCompletion()}; eval "$(tool complete bash)"`,
      zsh: `${COMPINIT}eval "$(tool complete zsh)"`,
      fish: 'tool complete fish | source',
    },
    lines: { 'option value': OPTION },
  },
];
