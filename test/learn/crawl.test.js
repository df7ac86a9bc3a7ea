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
