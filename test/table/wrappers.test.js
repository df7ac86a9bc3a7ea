// Which scripts on PATH count as the program itself, so that its table holds in every folder.
import { join } from 'node:path';
import { expect } from 'chai';
import { plant } from '../support/folders.js';
import { wrapperOfPnpm } from '../support/learning.js';
import { SHELLS } from '../support/shells.js';
import { copyOf, plain, userWhoInstalled } from '../support/tool.js';

const WRAPPER = wrapperOfPnpm('../tool.js');
const DEEPER = wrapperOfPnpm('../../tool.js');

for (const name of SHELLS) {
  describe(`in ${name}, the wrapper of pnpm 11 (--full)`, () => {
    for (const [how, files] of Object.entries({
      'on PATH': { 'front/tool': WRAPPER },
      'behind a link to its file': { 'deep/pnpm/tool': DEEPER, 'front/tool': { link: '../deep/pnpm/tool' } },
      'behind a link to its folder': { 'deep/pnpm/tool': DEEPER, front: { link: 'deep/pnpm' } },
    })) {
      it(`costs no start in any folder ${how}, until it names another release`, async () => {
        const user = await userWhoInstalled(name, { files, path: 'front' });
        await user.inShell(name, async (shell) => {
          expect(await shell.tab('tool se')).to.deep.equal({ word: 'select', starts: 0 });
          await shell.run('cd /usr');
          expect(await shell.tab('tool se')).to.deep.equal({ word: 'select', starts: 0 });
          plant(user.project, { 'front/tool': `#!/bin/sh\nexec ${copyOf(plain('send'))}/tool.js "$@"` });
          expect(await shell.tab('tool se')).to.include({ word: 'send' });
        });
      });
    }
  });
}

describe('a shim is asked in each folder, though it names the usual release,', () => {
  const PINNED = '[ -d pinned ] && exec pinned/tool.js "$@"';
  const USUAL = '"$(dirname $0)/../tool.js"';

  for (const [how, code] of Object.entries({
    'if it chooses beside a helper function': WRAPPER.replace('self=', () => `${PINNED}\nself=`),
    'if it chooses between two functions': `a() { :; }\n${PINNED}\nb() {\n  :\n}\nexec ${USUAL} "$@"`,
    'if it chooses after a function with an indented end': `a() {\n  :\n  }\n${PINNED}\nb() {\n  :\n}\nexec ${USUAL} "$@"`,
    'if a function chooses': `pick() {\n  ${PINNED}\n}\npick "$@"\nexec ${USUAL} "$@"`,
    'if a function chooses that is given the usual one': `pick() {\n  usual=$1; shift\n  ${PINNED}\n  exec "$usual" "$@"\n}\npick ${USUAL} "$@"`,
    'if a variable holds its choice': `root=$(dirname $0)\n[ -d pinned ] && root=pinned/bin\nexec "$root/../tool.js" "$@"`,
  })) {
    it(how, async () => {
      const files = { 'front/tool': `#!/bin/sh\n${code}\n`, 'project/pinned': { link: copyOf(plain('send')) } };
      const user = await userWhoInstalled('bash', { files, path: 'front' });
      await user.inShell('bash', async (shell) => {
        expect(await shell.tab('tool se')).to.include({ word: 'select' });
        await shell.run(`cd ${join(user.project, 'project')}`);
        expect(await shell.tab('tool se')).to.include({ word: 'send' });
      });
    });
  }
});
