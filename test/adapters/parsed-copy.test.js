// A large definition's YAML is parsed once, and not at each callback.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { plant } from '../support/folders.js';
import { DEFINITION, userWithScreens } from '../support/learning.js';

const definitionWith = (word, padding = 4096) => `version: 1
name: tool
arguments:
  - { name: job, value: { anyOf: [{ read: jobs.json, keys: jobs }, [${word}]] } }
#${'-'.repeat(padding)}
`;

describe('the parsed copy of a definition', () => {
  let user;
  const copies = () => {
    const folder = join(user.home, '.cache/tabrule');
    return existsSync(folder) ? readdirSync(folder).map((name) => `.cache/tabrule/${name}`) : [];
  };
  const lineAfterTab = async () => (await user.tabs('zsh', 'tool w'))[0];
  beforeEach(async () => {
    user = userWithScreens({ '--help': '  --all  All of it' });
    await user.tabrule('add tool --shell zsh');
    plant(user.home, { [DEFINITION]: definitionWith('wash') });
  });

  it('serves the next callback, unless it is damaged', async () => {
    expect(await lineAfterTab()).to.equal('tool wash ');
    const [copy] = copies();
    plant(user.home, { [copy]: user.read(copy).replace('wash', 'wipe') });
    expect(await lineAfterTab()).to.equal('tool wipe ');
    plant(user.home, { [copy]: '{ "format": 2, "data": 7 }' });
    expect(await lineAfterTab()).to.equal('tool wash ');
  });

  it('is replaced after an edit, and deleted by remove', async () => {
    await lineAfterTab();
    plant(user.home, { [DEFINITION]: definitionWith('weed') });
    expect([await lineAfterTab(), copies().length]).to.deep.equal(['tool weed ', 1]);
    await user.tabrule('remove tool');
    expect(copies()).to.deep.equal([]);
  });

  it('is not made of a file below 4 KiB, or outside a TAB', async () => {
    await user.tabrule('list');
    plant(user.home, { [DEFINITION]: definitionWith('weed', 0) });
    expect([await lineAfterTab(), copies()]).to.deep.equal(['tool weed ', []]);
  });
});
