// How the commands of a large tool are found, and how its screens lead to one another.
import { expect } from 'chai';
import { folderWith } from '../support/folders.js';
import { learnCarefully, learnScreens, printing } from '../support/learning.js';

const carefully = (screens) => learnCarefully(folderWith({ tool: printing(screens) }));

/** Learns the screens, and expects these words after each line. */
async function expectOffers(screens, expected, learn = learnScreens) {
  const learnt = await learn(screens);
  const found = {};
  for (const line of Object.keys(expected)) found[line] = (await learnt.offers(line)).sort();
  expect(found).to.deep.equal(expected);
  return learnt;
}

describe('a name with one space after it', () => {
  it('is a command if it fills its column, wherever it stands in the list', async () => {
    const rows = ['aerate-soil Let air in', 'dig       Turn it', 'fertilise Feed it', 'sow <seed> Put seed in'];
    const { data } = await learnScreens({ '--help': `Commands:\n  ${rows.join('\n  ')}` });
    expect(data.commands.map(({ name, description }) => `${name}: ${description}`)).to.deep.equal([
      'aerate-soil: Let air in',
      'dig: Turn it',
      'fertilise: Feed it',
      'sow: Put seed in',
    ]);
  });

  it('is one under a free heading, and among descriptions in lower case', async () => {
    const screen =
      'Usage: tool <command>\n\nIn spring:\n  dig   Turn it\n  fertilise Feed it\n\nCommands:\n  cut   trim it\n  deadhead snip it';
    await expectOffers({ '--help': screen }, { '': ['cut', 'deadhead', 'dig', 'fertilise'] });
  });

  it('is not taken from prose beside the list', async () => {
    const screen =
      'Commands:\n  dig     Turn it\n  otherwise nothing grows\n  see the Manual\n\n  afterwards Rest a while';
    await expectOffers({ '--help': screen }, { '': ['dig'] });
  });
});

describe('a command at the margin, with its description below', () => {
  const rows = 'dig [BED]:\nturn [BED]:\n  Turns the soil\nrest:\n  Does nothing\n';

  it('is found, also where several share a description', async () => {
    await expectOffers({ '--help': `Garden commands\n-----\n${rows}` }, { '': ['dig', 'rest', 'turn'] });
  });

  it("is not the label of a group's rows", async () => {
    await expectOffers({ '--help': 'Commands:\nspring:\n  dig   Turn it\n  sow   Seed it' }, { '': ['dig', 'sow'] });
  });

  it('gets no subcommands from a part of the list that it stands in', async () => {
    const screens = { '--help': `Commands:\n${rows}sow:\n  Puts seed in`, 'sow --help': `Commands:\n${rows}` };
    await expectOffers(screens, { 'sow ': ['notes.txt'] });
  });
});

describe('a pointer to fuller help (--full)', () => {
  for (const [args, row] of [
    ['-h long', '-h long -- print more'],
    ['-h full', '-h full    print all'],
    ['--helpfull', 'Try --helpfull for every flag.'],
    ['--help-extra', '--help-extra  print the rest'],
    ['-hh', '-hh   Show advanced help'],
  ]) {
    it(`is followed in "${row}"`, async () => {
      const screens = { '--help': `Options:\n  --quiet  Hush\n\nMore:\n  ${row}`, [args]: '  --rare  Seldom' };
      await expectOffers(screens, { '--r': ['--rare'] });
    });
  }

  it('is followed from a stub whose usage shows an option', async () => {
    const { data } = await learnScreens({
      '--help': 'Commands:\n  bake   Heat it',
      'bake --help': "usage: tool bake [-t tin] [bake flags]\nRun 'tool help bake' for details.",
      'help bake': 'usage: tool bake\n\n\t-t tin\n\t\twhat to bake in\n\t-slowly\n\t\tat low heat',
    });
    expect(data.commands[0].options.map(({ name, description }) => [name, description])).to.deep.equal([
      ['-t', 'what to bake in'],
      ['-slowly', 'at low heat'],
    ]);
  });

  for (const [how, options] of [
    ['in rows', '  --slowly  At low heat'],
    ['in brackets', 'Heat it\nUsage:\ntool bake\nOptions:\n[--slowly]'],
  ])
    it(`is not followed to the manual of a command that has listed its options ${how}`, async () => {
      const screens = {
        '--help': 'Commands:\n  bake   Heat it',
        'bake --help': `${options}\n\nRun 'tool help bake' for the manual.`,
        'help bake': '  --other  Of the manual',
      };
      await expectOffers(screens, { 'bake --': ['--slowly'] });
    });

  it('adds nothing if it leads back to the first screen', async () => {
    const screens = {
      'drop --help': 'Usage: tool drop name [flags]',
      '*': 'Commands:\n  drop  Forget\n  help  Explain',
    };
    await expectOffers(screens, { 'drop ': ['notes.txt'] });
  });

  it("is taken to be help COMMAND where a command answers with its default subcommand's screen", async () => {
    const screens = {
      '--help': 'Commands:\n  new   Make one\n  help  Explain',
      'new --help': 'Usage:\n  tool new page [path]\n\nFlags:\n  --draft  Not final',
      'help new': 'Commands:\n  page  Make a page\n  site  Make a site',
    };
    await expectOffers(screens, { 'new ': ['page', 'site'], 'new --': ['--draft'] });
  });
});

describe('options that stand on a screen of their own (--full)', () => {
  const FIRST =
    'Usage: tool [flags] <command>\n\nCommands:\n  moor   Tie up\n  sail   Go\n\nSee "tool <command> --help".';
  const MOOR = { 'moor --help': 'Options:\n  --rope  Use one', 'sail --help': 'Usage: tool sail' };
  const GLOBAL = '  -p, --port NAME   Where to be';

  for (const [args, sentence] of [
    ['options', 'Use "tool options" for a list of global options.'],
    ['options', 'Run tool options to see the flags that\nevery command takes.'],
    ['help flags', "For the global flags, see 'tool help flags'."],
    ['help global-options', 'To list the common options, run:\n\n  tool help global-options'],
  ]) {
    it(`reach every command after ${JSON.stringify(sentence)}`, async () => {
      const screens = { '--help': `${FIRST}\n${sentence}`, [args]: GLOBAL, ...MOOR };
      const expected = { '-p Leith s': ['sail'], 'moor --': ['--port', '--rope'], 'sail --': ['--port'] };
      await expectOffers(screens, expected);
      await expectOffers(screens, expected, carefully);
    });
  }

  it('leave out those of the command that lists them', async () => {
    const screens = {
      '--help': `${FIRST}\nUse "tool help flags" to see the global flags.`,
      'help flags': `Usage:\n  tool help flags [flags]\n\nFlags:\n  --only GROUP  Filter\n\nFlags for harbours:\n${GLOBAL}`,
    };
    await expectOffers(screens, { 'sail --': ['--port'] });
  });

  for (const sentence of [
    'Use "tool options" to erase the global options.',
    'Use "tool options reset" for a fresh set of global options.',
    'Use "tool wipe" for a list of global options.',
    'Use "other-tool options" for a list of global options.',
    'Use "tool options" for fun. There are global options.',
  ]) {
    it(`are not asked for after ${sentence}`, async () => {
      const { starts } = await carefully({ '--help': `${FIRST}\n${sentence}`, ...MOOR });
      expect(starts).to.deep.equal(['--help', 'moor --help', 'sail --help']);
    });
  }

  it('are the last thing asked for outside the sandbox, if the reply is not help', async () => {
    const screens = { '--help': `${FIRST}\nUse "tool options" for the global options.`, options: 'Done', ...MOOR };
    expect((await carefully(screens)).starts).to.deep.equal(['--help', 'options']);
  });
});

describe('a list of commands (--full)', () => {
  const LIST = 'Available commands:\n  about   Tell\n\n shed\n  shed lock   Lock it\n  shed open   Open it';

  for (const [args, sentence] of [
    ['list', 'The list command lists all commands:\n\n  tool list'],
    ['commands', 'Run "tool commands" to see all available commands.'],
  ]) {
    it(`is read behind ${JSON.stringify(sentence)}`, async () => {
      const screens = { '--help': `Options:\n  --quiet  Hush\n\n${sentence}`, [args]: LIST };
      await expectOffers(screens, { a: ['about'], 'shed ': ['lock', 'open'] }, carefully);
    });
  }

  it('is not asked of a command that lists something else', async () => {
    const screen = 'Options:\n  --quiet  Hush\n\nRun "tool list" to see all jobs. All commands:\n\n  tool list';
    expect((await carefully({ '--help': screen })).starts).to.not.include('list');
  });

  it('leads to the options of its two-word commands, though their first word has no screen', async () => {
    const rows = ['barn', 'coop', 'hut', 'sty'].flatMap((it) => [`${it} lock`, `${it} open`]);
    const screens = {
      '--help': `Commands:\n  about   Tell\n${rows.map((it) => `  ${it}   Do it`).join('\n')}\n\nOptions:\n  --quiet  Hush\n\nSee "tool COMMAND --help".`,
      'about --help': '  --long  All of it\n  --quiet  Hush',
      ...Object.fromEntries(rows.map((row) => [`${row} --help`, '  --wide  Fully'])),
      '*': 'No such command',
    };
    for (const learn of [learnScreens, carefully]) {
      const { data } = await expectOffers(screens, { 'sty open --': ['--quiet', '--wide'] }, learn);
      expect(data.commands[1].commands[0]).to.include({ name: 'lock', description: 'Do it' });
    }
  });

  for (const example of ['tool remote: first second', '  tool remote: --quiet', '$ tool bucket\n    12 apples'])
    it(`is not found in the example ${JSON.stringify(example)}`, async () => {
      const screen = `Use it like this.\n\n${example}\n\nOptions:\n  --quiet  Hush`;
      await expectOffers({ '--help': screen }, { '': ['notes.txt'] });
    });

  it('does not name a lone second word to the program', async () => {
    const screens = {
      '--help': 'Commands:\n  drop name   Forget it\n\nSee "tool COMMAND --help".',
      '*': '  --now  At once',
    };
    expect((await carefully(screens)).starts).to.deep.equal(['--help', 'drop --help']);
  });
});

describe('a command whose screen leaves options to another (--full)', () => {
  const screensWith = (sentence) => ({
    '--help': 'Commands:\n  toast   Brown it\n  bake    Heat it\n\nSee "tool COMMAND --help".',
    'toast --help': `Usage: tool toast\n\n${sentence}`,
    'bake --help': '  --slowly  At low heat',
    'help ovenflags': '  --fan  Blow',
  });

  for (const [sentence, offers] of [
    ["For more about the bake flags, see 'tool help bake'.", ['--slowly']],
    ['It takes more. For those\noptions, run:\n    tool bake -help', ['--slowly']],
    ['This is an alias for:\n    tool bake --slowly', ['--slowly']],
    ["See 'tool help ovenflags' for details.", ['--fan']],
    ["It has no flags. For bread, see 'tool help bake'.", []],
  ]) {
    it(`offers [${offers}] after ${JSON.stringify(sentence)}`, async () => {
      await expectOffers(screensWith(sentence), { 'toast --': offers }, carefully);
    });
  }

  it('starts nothing for a command that is not listed', async () => {
    const { starts } = await carefully(screensWith('For more options, see "tool burn --help" and "tool help burn".'));
    expect(starts).to.deep.equal(['--help', 'toast --help', 'bake --help']);
  });
});
