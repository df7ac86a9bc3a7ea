import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { folderWith } from '../support/folders.js';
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

  it('says how it read the program, and starts it only with --help after listed commands', async () => {
    const LOG = join(folderWith(), 'log');
    const { stderr } = await learnScreens(SCREENS.cobra, { LOG });
    expect(stderr).to.include('tool: found 3 commands and 3 options in 3 screens of its help');
    expect(readFileSync(LOG, 'utf8')).to.equal('--help\ncrew --help\ncrew hire --help\n');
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

  it('gives what it has at the limit of depth, and says so', async () => {
    const screens = ['', 'a0 ', 'a0 a1 ', 'a0 a1 a2 '].map((path, at) => [
      `${path}--help`,
      `Commands:\n  a${at}  Down`,
    ]);
    const { stderr, offers, exitCode } = await learnScreens(Object.fromEntries(screens));
    expect(exitCode).to.equal(0);
    expect(stderr).to.include('commands deeper than 3 levels were not read');
    expect(await offers('a0 a1 a2 a')).to.deep.equal(['a3']);
  });
});
