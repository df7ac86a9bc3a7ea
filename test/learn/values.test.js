// What is learnt of one option or argument: whether it takes a value, which words that can be, and its description.
import { expect } from 'chai';
import { folderWith } from '../support/folders.js';
import { learnFrom, learnScreens } from '../support/learning.js';

const wordsOf = ({ value }) => value?.anyOf?.[0].suggest ?? [];
const indented = (text) => text.replaceAll('\n', `\n${' '.repeat(24)}`);

/** Learns one option for each text, all on one screen. */
async function optionsWith(texts) {
  const rows = texts.map((text, at) => `  ${`--o${at}=WAY`.padEnd(22)}${indented(text)}`);
  return (await learnScreens({ '--help': `Options:\n${rows.join('\n')}` })).data.options;
}

const LISTS = {
  'after an announcement': {
    'Paint. Possible values: `red`, `default`, `blue`': 'red default blue',
    'Paint [possible\nvalues: red, blue]': 'red blue',
    'Paint. Possible values: *red*, blue.': 'red blue',
    'Supported paints are Red, Blue. Dries fast.': 'Red Blue',
    'Fuel (currently supported: coal (default),\noil, gas). Give any': 'coal oil gas',
    'Allowed values are q[uiet], and l[oud].': 'quiet loud',
    'one of: old/aged, new\ndefault: new': 'old aged new',
    'One of red, blue, or a number': 'red blue',
    'The carrier (ftp, ssh, web) to use. It supports van, cart.': 'van cart',
    'One of: out, err or path to a book': 'out err',
    'Legal values [Red, Blue] for now': 'Red Blue',
  },
  'in a statement': {
    'Must be "red", "blue", or "green" at sea.': 'red blue green',
    'How to go; WAY is north or south': 'north south',
    'It can be:\nup, down, or +STEPS': 'up down',
    "It defaults to 'up' and can also be 'down' or 'out'": 'up down out',
  },
  'by its shape': {
    'Rope (hemp/nylon/wire)': 'hemp nylon wire',
    'Horn (auto,\nloud, soft)': 'auto loud soft',
    'Horn (loud or soft)': 'loud soft',
    'Horn (loud | soft, none if docked)': 'loud soft',
    'Sail mode full|half|none for today': 'full half none',
    'Pick a knot (bend|hitch) and/or a name': 'bend hitch',
    'The knot to tie: bend, hitch or loop.': 'bend hitch loop',
    'spare key type, BRASS or IRON': 'BRASS IRON',
    'sort by:\nlength -l, weight -w': 'length weight',
    'pack it as "box" or "bag" for the trip': 'box bag',
  },
  'by its default': {
    'go by sea (default), air or rail if late': 'sea air rail',
    'go by, e.g. sea, air or rail if late (default "air")': 'sea air rail',
  },
  'in rows': {
    'Bread\n* rye: dark\n* spelt (default): light': 'rye spelt',
    'The possible values are:\nrye: Dark, sour or plain\nspelt: Light\nnote: both are good': 'rye spelt',
    'Bread:\nrye     dark\nspelt   light': 'rye spelt',
    'Bread\n- rye, spelt\n- oat': 'rye spelt oat',
  },
  'in several sentences': { "Set it to 'wet' for rain. Use 'dry' for sun and 'off' at night.": 'wet dry off' },
  'nowhere else': {
    'Speed (knots/h)': '',
    'Where to (hostname or IP)': '',
    'How long, e.g. "1h", "2d"': '',
    "A name (use one like 'ann', or 'bob')": '',
    'Size, with suffix k|m|g': '',
    'Only one of since / until may be given': '',
    'Report faults (reading or writing) there': '',
    'As in cat log | tool': '',
    "Good names (default: ('ann', 'bob', 'cy'))": '',
    'Counts ropes, sails and oars': '',
    'Path to the log (ship.log, boat.log, raft.log)': '',
    'What to skip [default: /(\\.a|bb|cc|dd)/]': '',
  },
};

describe("an option's values are learnt", () => {
  for (const [where, lists] of Object.entries(LISTS)) {
    it(where, async () => {
      const options = await optionsWith(Object.keys(lists));
      const found = Object.keys(lists).map((text, at) => [text, wordsOf(options[at]).join(' ')]);
      expect(Object.fromEntries(found)).to.deep.equal(lists);
    });
  }

  it('in capitals, if the brackets plainly hold a list', async () => {
    const { data } = await learnScreens({
      '--help': '  --log {LOW,HIGH}\n  --tide [EBB|SLACK|FLOOD]\n  --to <HOST|ADDRESS>\n  --in <LINK|HASH|SEED_FILE>',
    });
    expect(data.options.map(wordsOf)).to.deep.equal([['LOW', 'HIGH'], ['EBB', 'SLACK', 'FLOOD'], [], []]);
  });

  it('from a placeholder in prose, and after one that starts with a part that may be left out', async () => {
    const { data } = await learnScreens({
      '--help': '  --era <old (%) or new>\n  --via [KIND:]NAME  One of: van, cart',
    });
    expect(data.options.map(wordsOf)).to.deep.equal([
      ['old', 'new'],
      ['van', 'cart'],
    ]);
    expect(data.options[1]).not.to.have.property('optionalValue');
  });

  it('from a paragraph further down', async () => {
    const { data } = await learnScreens({
      '--help': `  --tint[=WHEN]   tint it
  --keep=HOW      keep a copy
  --mark=TEXT     mark the copy
  --holes=KIND    see below

The WHEN argument may be 'always'
or 'never'.

A copy is marked by --mark.
What --keep takes is listed here:

  none, off   no copy
  all         each copy

Give --holes=dig to make some, and --holes=fill to lose them.`,
    });
    expect(data.options.map(wordsOf)).to.deep.equal([['always', 'never'], ['none', 'off', 'all'], [], ['dig', 'fill']]);
  });

  it('as suggestions, with files at once only for a path', async () => {
    const { offers } = await learnScreens({
      '--help': ['--profile', '--filetype', '--file-locking', '--config']
        .map((name) => `  ${name} X   One of: new, old`)
        .join('\n'),
    });
    const lines = [
      '--profile n',
      '--filetype n',
      '--file-locking n',
      '--config n',
      '--profile no',
      '--profile odd --c',
    ];
    expect(await Promise.all(lines.map(async (line) => (await offers(line)).sort()))).to.deep.equal([
      ['new'],
      ['new'],
      ['new'],
      ['new', 'notes.txt'],
      ['notes.txt'],
      ['--config'],
    ]);
  });
});

describe("an argument's values", () => {
  const QUIET = '\n\nOptions:\n  --quiet  Say less';
  for (const [where, screen, expected] of [
    [
      'are learnt from its row',
      'Arguments:\n  [PORT]\n      Where\n\n      [possible values: oslo, riga]',
      'oslo riga',
    ],
    ['are learnt from the usage', 'Usage: tool [flags] [-n N] <on|off> FILE', 'off on'],
    ['are not those of the next one', 'Arguments:\n  <LOG>  Which\n  <PORT>  One of: oslo, riga', 'notes.txt'],
    ['are not a list of examples', 'Arguments:\n  <LOG>  What to read (txt, csv, tsv)', 'notes.txt'],
    ['do not hide the files of a path', 'Arguments:\n  <FILE>  It supports csv, tsv.', 'notes.txt'],
    ['are not words that stand for something', 'Usage: tool [name|id]', 'notes.txt'],
  ]) {
    it(where, async () => {
      const { offers } = await learnScreens({ '--help': screen + QUIET });
      expect((await offers('')).sort().join(' ')).to.equal(expected);
    });
  }
});

describe('a description that is learnt', () => {
  it('ends in front of a list or a column of examples', async () => {
    const options = await optionsWith([
      'Open a hatch\n--o0  |  --o0=fore',
      "Pick rows. For example:\n'--o1 3' picks one",
      'Bread:\n- rye: dark\n- oat: light',
      'Tie the rope\nto the post',
    ]);
    const expected = ['Open a hatch', 'Pick rows.', 'Bread', 'Tie the rope to the post'];
    expect(options.map(({ description }) => description)).to.deep.equal(expected);
  });

  it('has no calls that are shown below a command', async () => {
    const { data } = await learnScreens({
      '--help': `Commands:
  sail   Leave port
          tool sail oslo  |  tool sail --fast
  moor   Does the same as
         tool dock`,
    });
    expect(data.commands.map(({ description }) => description)).to.deep.equal([
      'Leave port',
      'Does the same as tool dock',
    ]);
  });

  it('has no row of dots', async () => {
    const rows = ['--aft.......Go back', '--bow . . . . Go on', '--cut .. Stop', '--dots   Keep .. as it is'];
    const { data } = await learnScreens({ '--help': rows.map((row) => `  ${row}`).join('\n') });
    expect(data.options.map(({ name, description }) => `${name} ${description}`)).to.deep.equal([
      '--aft Go back',
      '--bow Go on',
      '--cut Stop',
      '--dots Keep .. as it is',
    ]);
  });

  it('has no scratch folder, even one that is broken over lines', async () => {
    const tool = `#!/bin/sh
echo "  --log X   In $HOME/log, $PWD/log or $TMPDIR/log"
echo "  --map X   In"
printf '            %s\\n            %s\\n' "\${HOME%??????????????????}" "\${HOME#"\${HOME%??????????????????}"}/map"`;
    const { data } = await learnFrom(folderWith({ tool }));
    const expected = ['In ~/log, ./log or $TMPDIR/log', 'In ~/map'];
    expect(data.options.map(({ description }) => description)).to.deep.equal(expected);
  });
});
