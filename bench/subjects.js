// What is timed: for each subject its program, how a shell loads it, and lines with the text that TAB adds to them.
import { COMPINIT, loadBashCompletion } from '../test/support/shells.js';
import * as programs from './programs.js';

const PROVIDER = ['tool pick al', 'phabet'];
const OPTION = ['tool deploy --force --env pro', 'duction'];

const EVERYDAY = {
  'fixed words': ['tool -v select camel take_to de', 'sert'],
  'after a quote': ['tool deploy --label "a b" wo', 'rker'],
  'file with a space': ['tool open my', 'file.txt'],
  'output()': ['tool inside ma', 'in.ts'],
  'cached()': ['tool app al', 'phabet'],
  provider: PROVIDER,
  'provider, narrowed by a letter': ['tool pick a\tl', 'phabet'],
};

/** The shortest scripts that offer one word: a fixed one, or what a command prints. */
function floor(command) {
  const [posix, other] = command ? [`$(${command})`, `(${command})`] : ['alphabet', 'alphabet'];
  return {
    bash: `_floor() { COMPREPLY=(${posix}); }; complete -F _floor tool`,
    zsh: `${COMPINIT}_floor() { compadd -- ${posix} }; compdef _floor tool`,
    fish: `complete -c tool -f -a '${other}'`,
    nushell: `$env.config.completions.external.completer = {|words| [${other}] }`,
    powershell: `Register-ArgumentCompleter -Native -CommandName tool -ScriptBlock { Write-Output ${other} }`,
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
  { label: 'bare Node', program: programs.bareNode, load: floor('node program.js'), lines: { floor: PROVIDER } },
  { label: 'word list', program: programs.bareNode, load: floor(), lines: { floor: PROVIDER } },
  {
    label: 'tabrule',
    program: programs.small(),
    lines: {
      'option value': OPTION,
      file: ['tool open src/ma', 'in.ts'],
      ...EVERYDAY,
      '20,000 values, one fits': ['tool many value-la', 'st'],
      '20,000 values, all fit': ['tool many v', 'alue-'],
    },
    loads: true,
  },
  { label: 'a second to load', program: programs.small(1000), lines: EVERYDAY },
  {
    label: '50,000 files',
    program: programs.small(),
    files: Object.fromEntries(Array.from({ length: 50_000 }, (_, at) => [`big/${at}-part.txt`, ''])),
    lines: { tabrule: ['tool open big/49999', 'part.txt'], cat: ['cat big/49999', 'part.txt'] },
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
