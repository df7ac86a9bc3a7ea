import { expect } from 'chai';
import { learnScreens } from '../support/learning.js';
import { SCREENS } from './screens.js';

const OFFERS = {
  GNU: {
    '--': ['--all', '--color', '--colour', '--help', '--keep-going-after-a-very-long-name', '--scale', '--unit'],
    '--scale ': ['beam', 'spring'],
    '-N': [],
    '--unit ': ['gram', 'ounce', 'stone'],
    '--unit n': ['notes.txt'],
    '--colour=a': ['--colour=always', '--colour=auto'],
    '--colour ': ['notes.txt'],
    '--unheard-of --al': ['--all'],
  },
  argparse: {
    '': ['plant', 'reap'],
    '--level low p': ['plant'],
    'plant --': ['--help', '--no-wet', '--rows', '--wet'],
    'plant -r 3 ': ['bean', 'pea'],
  },
  click: {
    '--hive ': ['north', 'south'],
    '--no': ['--no-smoke'],
    'feed --': ['--help', '--litres'],
    'inspect ': ['notes.txt'],
  },
  cobra: { '-p Leith ': ['crew', 'help'], 'crew hire --': ['--port', '--rank'], 'crew hire --rank ': ['cook', 'mate'] },
  clap: { re: ['rest'], '-f ': ['rye', 'spelt'], '-v --oven ': ['gas', 'wood'], n: ['notes.txt'] },
  npm: {
    '': ['brew', 'pour', 'steep', 'stir', 'warm'],
    'brew --': ['--cups', '--no-milk', '--strong', '--water'],
    'brew --water ': ['hard', 'soft'],
  },
  yargs: { '--rope ': ['thick', 'thin'], '--rope thin r': ['rest'], u: ['up'] },
  citty: { '-q ': ['boat', 'crane'], '--size ': ['large', 'small'] },
  Python: { '--': ['--alarm'], '-w --alarm ': ['notes.txt'] },
  typer: {
    '--': ['--cut', '--dry', '--help', '--hours', '--no-dry', '--no-oil', '--oil', '--wood'],
    '-c ': ['dovetail', 'mitre', 'tenon'],
    '--hours 2 -': [
      '--cut',
      '--dry',
      '--help',
      '--hours',
      '--no-dry',
      '--no-oil',
      '--oil',
      '--wood',
      '-O',
      '-c',
      '-o',
      '-w',
    ],
  },
  'words that wrap at a hyphen': { '--knot ': ['bowline', 'clove-hitch', 'half-hitch'], '--': ['--knot'] },
  'free headings': { '': ['fetch', 'i', 'install', 'tidy'], 'fetch --': ['--loud'] },
  'indented headings': { '': ['harvest', 'sow'], '--': ['--loud'] },
  'rows with their own options': {
    '': ['bump', 'mode', 'start'],
    'bump --': ['--dry', '--since'],
    'mode ': ['off', 'on'],
  },
  'another language': { '': ['bauen', 'notes.txt', 'putzen'], '--': ['--leise'] },
  'a list of values': { '': ['notes.txt'], '--': ['--as'] },
  'choices of a list': { '': ['notes.txt'], '--only ': ['green', 'red'], '--only red g': ['green'] },
  'a command beside a file': { '': ['notes.txt', 'setup'], '--into ': [] },
  'global options': { 'pack --': ['--depot', '--tight'], 'ship --': ['--depot', '--fast'], 'help s': ['ship'] },
  'options before the command': { 'pack --': ['--tight'] },
  Go: { '-': ['-log.level', '-v', '-wet_run'] },
  'defaults in place of values': {
    '-w --ro': ['--rows'],
    '--watch --tide ': ['ebb', 'flood'],
    '--rows --ro': [],
    '--from --ro': [],
    '--rig ': ['ketch', 'sloop', 'yawl'],
  },
  'a value that Go lets you leave out': { '--trial --l': ['--loud'], '--trial=w': ['--trial=wet'] },
  'words with one dash': { '-hnno': [], '-nno': [], '-Lno': ['-Lnotes.txt'], '-rope w': ['wire'] },
  Thor: { '-w --': ['--no-wet', '--pot', '--wet'], '--pot ': ['clay', 'tin'] },
  bullets: { '--': ['--tall', '--wide'] },
  BSD: { '-': ['-K', '-a', '-o', '-q'] },
  'odd names': { '-': ['--accept', '--bring', '--dots', '--skip:', '--verbose', '-.', '-a', '-b', '-v'] },
  columns: { '': ['cut', 'dye', 'hem', 'sew'] },
  'a man page': { '': ['stash'], 'stash ': ['drop', 'list'], 'stash --': ['--all'] },
  'a pointer to --help all': { '--': ['--quiet', '--retries'] },
  'a pointer to help -a': { '': ['common', 'help', 'rare'] },
  'a pointer to -h': { '--': ['--slowly'] },
  "a pointer to a command's help": { 'build -': ['-race'] },
  find: { '-r': ['-ripe', '-rotten'], '-weight 3 -c': ['-colour'] },
};

describe('learning from help', () => {
  for (const [layout, offers] of Object.entries(OFFERS)) {
    it(`reads the layout of ${layout}`, async () => {
      const learnt = await learnScreens(SCREENS[layout]);
      const found = {};
      for (const line of Object.keys(offers)) found[line] = (await learnt.offers(line)).sort();
      expect(found).to.deep.equal(offers);
    });
  }

  it('says how it read the program, and what it found', async () => {
    const { stderr } = await learnScreens(SCREENS.cobra);
    expect(stderr).to.include('tool: found 3 commands and 3 options in 3 screens of its help');
  });

  it('says so if the usage shows a command and none is found', async () => {
    const { stderr } = await learnScreens({ '--help': 'Usage: tool [--all] <command>' });
    expect(stderr).to.include('its usage shows a command, but none was found');
  });

  it('does not go on below a command that repeats the first screen', async () => {
    const { data } = await learnScreens({ '*': 'Commands:\n  wash - Make clean\n  dry - Make dry' });
    expect(data.commands.map(({ name, commands }) => [name, commands])).to.deep.equal([
      ['wash', undefined],
      ['dry', undefined],
    ]);
  });

  it('reads rows that a careless pattern would never finish', async () => {
    const rows = [' [x]', ' <x', ' A.', '|a', ',a', '(,)'].flatMap((part) => [
      `  go${part.repeat(140)}!`,
      `  --go${part.repeat(140)} !`,
    ]);
    const { offers } = await learnScreens({ '--help': `Commands:\n${rows.join('\n')}\n\n  stop  Halt` });
    expect(await offers('s')).to.deep.equal(['stop']);
  });
});
