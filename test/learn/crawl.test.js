// How the commands of a large tool are found, and how its screens lead to one another.
import { expect } from 'chai';
import { learnScreens } from '../support/learning.js';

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

describe('a pointer to fuller help', () => {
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

  it('is not followed to the manual of a command that has listed its options', async () => {
    const screens = {
      '--help': 'Commands:\n  bake   Heat it',
      'bake --help': "  --slowly  At low heat\n\nRun 'tool help bake' for the manual.",
      'help bake': '  --other  Of the manual',
    };
    await expectOffers(screens, { 'bake --': ['--slowly'] });
  });

  it("is not needed where a command answers with its default subcommand's screen", async () => {
    const screens = {
      '--help': 'Commands:\n  new   Make one\n  help  Explain',
      'new --help': 'Usage:\n  tool new page [path]\n\nFlags:\n  --draft  Not final',
      'help new': 'Commands:\n  page  Make a page\n  site  Make a site',
    };
    await expectOffers(screens, { 'new ': ['page', 'site'], 'new --': ['--draft'] });
  });
});
