// A program finds what it needs from the scratch home, wherever the user's machine keeps that.
import { join } from 'node:path';
import { expect } from 'chai';
import { folderWith } from '../support/folders.js';
import { describeWithSandbox, learnCarefully, learnFrom } from '../support/learning.js';

const SCREEN = '  --all  All of it';

for (const [how, group, learn] of [
  ['in the sandbox', describeWithSandbox, learnFrom],
  ['with no sandbox', describe, learnCarefully],
]) {
  group(`${how}, a program finds`, () => {
    for (const [own, xdg, part, folder] of [
      ['MISE_DATA_DIR', 'XDG_DATA_HOME', '.local/share', 'mise'],
      ['MISE_CONFIG_DIR', 'XDG_CONFIG_HOME', '.config', 'mise'],
      ['COREPACK_HOME', 'XDG_CACHE_HOME', '.cache', 'node/corepack'],
    ]) {
      const tool = `#!/bin/sh\ncat "\${${own}:-\${${xdg}:-$HOME/${part}}/${folder}}/screen"`;

      it(`its manager's folder where ${xdg} has moved it, and in the home if that is empty`, async () => {
        const HOME = folderWith({ [`${part}/${folder}/screen`]: '  --usual  Text' });
        const moved = folderWith({ [`${folder}/screen`]: '  --moved  Text' });
        const optionWith = async (value) =>
          (await learn(folderWith({ tool }), { HOME, [own]: undefined, [xdg]: value })).data?.options[0].name;
        expect([await optionWith(moved), await optionWith('')]).to.deep.equal(['--moved', '--usual']);
      });
    }

    for (const [bin, packages] of Object.entries({
      '.local/bin': '.local/lib/python3.12/site-packages',
      'Library/Python/3.9/bin': 'Library/Python/3.9/lib/python/site-packages',
    })) {
      it(`Python's packages from ~/${bin}, also by way of a link`, async () => {
        const HOME = folderWith({
          [`${bin}/tool`]: `#!/bin/sh\ncat ~/${packages}/screen`,
          [`${packages}/screen`]: SCREEN,
          'bin/tool': { link: `../${bin}/tool` },
        });
        for (const folder of [bin, 'bin'])
          expect((await learn(join(HOME, folder), { HOME })).data?.options[0].name, folder).to.equal('--all');
      });
    }
  });
}

describe('a program that is being learnt (--full)', () => {
  for (const [place, expected] of Object.entries({ 'Library/Python/3.9/bin': ['own'], 'Library/Shed/bin': [] })) {
    it(`sees no more of ~/Library than its own packages, if it lies in ~/${place}`, async () => {
      const HOME = folderWith({
        [`${place}/tool`]: `#!/bin/sh\nfind -L ~ -type f | sed 's,.*/,,' > $LOG; echo '${SCREEN}'`,
        'Library/Python/3.9/lib/own': '',
        'Library/Python/3.12/lib/other': '',
        'Library/Mail/letter': '',
      });
      expect((await learnCarefully(join(HOME, place), { HOME })).starts).to.deep.equal(expected);
    });
  }

  for (const [platform, locale] of Object.entries({ darwin: 'en_US.UTF-8', linux: 'C.UTF-8' })) {
    it(`has a locale that every ${platform} has`, async () => {
      const folder = folderWith({
        tool: `#!/bin/sh\necho $LC_ALL > $LOG; echo '${SCREEN}'`,
        'platform.cjs': `Object.defineProperty(process, 'platform', { value: '${platform}' });`,
      });
      const { starts } = await learnCarefully(folder, { NODE_OPTIONS: `--require ${folder}/platform.cjs` });
      expect(starts).to.deep.equal([locale]);
    });
  }
});
