// A table never outlives its release. In each release, `tool se` completes to another word.
import { readFileSync, rmSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { execa } from 'execa';
import { folderWith, plant, projectWith } from '../support/folders.js';
import { exportLine, RC_FILE, SHELLS, sourceLine, withShell } from '../support/shells.js';

/** As in most published programs, the file that is started is the same in every release. */
const ENTRY = `#!/usr/bin/env node
  import { appendFileSync } from 'node:fs';
  import { dispatcher, on, runCli } from 'tabrule';
  import word from './word.js';
  appendFileSync(process.env.HOME + '/starts', '.');
  await runCli(dispatcher([on(word, () => {})]), { name: 'tool' });`;

const PNPM_WRAPPER = `#!/bin/sh
basedir=$(dirname "$0")
if [ -x "$basedir/node" ]; then
  exec "$basedir/node"  "$basedir/global/tool/tool.js" "$@"
else
  exec node  "$basedir/global/tool/tool.js" "$@"
fi`;

function upgrade(folder, word) {
  const manifest = JSON.stringify({ version: word, type: 'module' });
  return plant(folder, { 'package.json': manifest, 'word.js': `export default '${word}';` });
}

/** A release that was installed long ago. */
function release(word) {
  const folder = upgrade(projectWith({ 'tool.js': ENTRY, 'bin/tool': { link: '../tool.js' } }), word);
  for (const file of ['tool.js', 'word.js', 'package.json']) utimesSync(join(folder, file), 1000, 1000);
  return folder;
}

function relink(link, target) {
  rmSync(link);
  symlinkSync(target, link);
}

for (const name of SHELLS) {
  for (const how of ['eval', 'install']) {
    /** Sets completion up for the `tool` in a folder, and gives a way to open shells. */
    async function setUp(bin) {
      const rc = how === 'eval' ? sourceLine(name, 'tool') : '';
      const home = folderWith({ [RC_FILE[name]]: rc, '.local/share/fish/generated_completions/': '' });
      const env = { HOME: home, PATH: `${bin}:${process.env.PATH}` };
      const install = () => execa('tool', ['completion', 'install', '--shell', name], { env, extendEnv: false });
      if (how === 'install') await install();
      const starts = () => readFileSync(join(home, 'starts'), 'utf8').length;
      /** The word that TAB gives, and how often the program was started for it. */
      const tab = async (shell, command = 'tool') => {
        const before = starts();
        return { word: (await shell.lineAfterTab(`${command} se`)).split(' ')[1], starts: starts() - before };
      };
      return { install, tab, inShell: (action) => withShell(name, { home, env, cwd: home }, action) };
    }

    describe(`the table in ${name}, after ${how}`, () => {
      it('answers the first TAB with no process, and lasts through a callback', async () => {
        const { inShell, tab } = await setUp(`${release('select')}/bin`);
        await inShell(async (shell) => {
          expect(await tab(shell)).to.deep.equal({ word: 'select', starts: 0 });
          await shell.lineAfterTab('tool completion ba');
          expect(await tab(shell)).to.deep.equal({ word: 'select', starts: 0 });
        });
      });

      it('does not outlive an upgrade in place', async () => {
        const folder = release('select');
        const { inShell, tab } = await setUp(`${folder}/bin`);
        await inShell(async (shell) => {
          await tab(shell);
          upgrade(folder, 'send');
          expect(await tab(shell)).to.include({ word: 'send' });
        });
        await inShell(async (shell) => expect(await tab(shell)).to.include({ word: 'send' }));
      });

      it('does not outlive a second edit, far into a large file', async () => {
        const folder = release('select');
        const edit = (text, time) => {
          plant(folder, {
            'tool.js': ENTRY.replace('await', `${'\n'.repeat(20_000)}await`).replace('on(word', `on(${text}`),
          });
          utimesSync(join(folder, 'tool.js'), time, time);
        };
        edit('word', 1000);
        const { inShell, tab } = await setUp(`${folder}/bin`);
        await inShell(async (shell) => {
          edit('(word)', Date.now() / 1000 + 5);
          expect(await tab(shell)).to.include({ word: 'select' });
          edit("'send'", Date.now() / 1000 + 10);
          expect(await tab(shell)).to.include({ word: 'send' });
        });
      });

      it('does not outlive an upgrade behind a shim', async () => {
        const shims = folderWith({ current: { link: release('select') } });
        plant(shims, { tool: `#!/bin/sh\nversion=current\nexec "${shims}/$version/tool.js" "$@"` });
        const { inShell, tab } = await setUp(shims);
        await inShell(async (shell) => {
          expect(await tab(shell)).to.deep.equal({ word: 'select', starts: 1 });
          expect(await tab(shell)).to.deep.equal({ word: 'select', starts: 0 });
          relink(join(shims, 'current'), release('send'));
          expect(await tab(shell)).to.include({ word: 'send' });
        });
        await inShell(async (shell) => expect(await tab(shell)).to.include({ word: 'send' }));
      });

      it('holds in every folder behind a wrapper that names one file, until that leads elsewhere', async () => {
        const bin = folderWith({ 'global/tool': { link: release('select') }, tool: PNPM_WRAPPER });
        const { inShell, tab } = await setUp(bin);
        await inShell(async (shell) => {
          expect(await tab(shell)).to.deep.equal({ word: 'select', starts: how === 'eval' ? 1 : 0 });
          await shell.run('cd /usr');
          expect(await tab(shell)).to.deep.equal({ word: 'select', starts: 0 });
          relink(join(bin, 'global/tool'), release('send'));
          expect(await tab(shell)).to.include({ word: 'send' });
        });
        await inShell(async (shell) => expect(await tab(shell)).to.include({ word: 'send' }));
      });

      it('is confirmed for each folder behind a shim', async () => {
        const shim = `#!/bin/sh\n[ -d pinned ] && exec pinned/tool.js "$@"\nexec '${release('select')}/tool.js' "$@"`;
        const { inShell, tab } = await setUp(folderWith({ tool: shim }));
        await inShell(async (shell) => {
          expect(await tab(shell)).to.include({ word: 'select' });
          await shell.run(`cd ${folderWith({ pinned: { link: release('send') } })}`);
          expect(await tab(shell)).to.include({ word: 'send' });
          await shell.run('cd');
          expect(await tab(shell))
            .to.include({ word: 'select' })
            .and.have.property('starts')
            .within(0, 9);
          expect(await tab(shell)).to.be.deep.oneOf([
            { word: 'select', starts: 0 },
            { word: 'select', starts: 1 },
          ]);
          expect(await tab(shell)).to.deep.equal({ word: 'select', starts: 0 });
        });
      });

      it('does not answer for an older copy that PATH is switched to', async () => {
        const { inShell, tab } = await setUp(`${release('select')}/bin`);
        await inShell(async (shell) => {
          await tab(shell);
          await shell.run(exportLine(name, 'PATH', `${release('send')}/bin:${process.env.PATH}`));
          expect(await tab(shell)).to.include({ word: 'send' });
        });
      });

      it('does not answer for an older copy that a link on PATH is turned to', async () => {
        const link = join(folderWith({ current: { link: release('select') } }), 'current');
        const { inShell, tab } = await setUp(`${link}/bin`);
        await inShell(async (shell) => {
          await tab(shell);
          relink(link, release('send'));
          expect(await tab(shell)).to.include({ word: 'send' });
        });
      });

      it("does not answer for another project's copy, with none on PATH", async () => {
        const own = release('select');
        const { inShell, tab } = await setUp(`${own}/bin`);
        await inShell(async (shell) => {
          await tab(shell);
          await shell.run(`${exportLine(name, 'PATH', process.env.PATH)}; cd ${own}`);
          expect(await tab(shell, './bin/tool')).to.include({ word: 'select' });
          await shell.run(`cd ${release('send')}`);
          expect(await tab(shell, './bin/tool')).to.include({ word: 'send' });
        });
      });

      if (how === 'eval') return;

      it('does not outlive a script that is installed again', async () => {
        const folder = release('select');
        const { inShell, tab, install } = await setUp(`${folder}/bin`);
        await inShell(async (shell) => {
          await tab(shell);
          plant(folder, { 'word.js': "export default 'send';" });
          await install();
          expect(await tab(shell)).to.include({ word: 'send' });
        });
        await inShell(async (shell) => expect(await tab(shell)).to.deep.equal({ word: 'send', starts: 0 }));
      });
    });
  }
}

describe('a callback', () => {
  for (const name of ['bash', 'zsh']) {
    it(`starts the file that ${name} has remembered, as Enter would`, () => {
      const early = folderWith();
      const env = { PATH: `${early}:${release('select')}/bin:${process.env.PATH}` };
      return withShell(name, { name: 'tool', env }, async (shell) => {
        await shell.run('tool select');
        plant(early, { tool: { link: `${release('send')}/tool.js` } });
        await shell.lineAfterTab('tool completion ba');
        expect(await shell.lineAfterTab('tool se')).to.equal('tool select ');
        await shell.run('hash -r');
        expect(await shell.lineAfterTab('tool se')).to.equal('tool send ');
      });
    });
  }
});

describe('the table of a large program in bash', () => {
  function inShellWith(stat, action) {
    const folder = plant(release('select'), {
      'tool.js': ENTRY + ' '.repeat(20_000),
      'bin/stat': `#!/bin/sh\n${stat}`,
    });
    const settings = { name: 'tool', env: { PATH: `${folder}/bin:${process.env.PATH}` } };
    return withShell('bash', settings, async (shell) => {
      const starts = () => readFileSync(join(shell.home, 'starts'), 'utf8').length;
      await action(
        async (before = starts()) => ({ line: await shell.lineAfterTab('tool se'), starts: starts() - before }),
        folder,
      );
    });
  }

  it("follows the other family's stat", () => {
    const form = process.platform === 'linux' ? '-f' : '-c';
    return inShellWith(`case $2 in ${form}*) shift 3; cksum "$@" ;; esac`, async (tab, folder) => {
      expect(await tab()).to.deep.equal({ line: 'tool select ', starts: 0 });
      upgrade(folder, 'send');
      expect(await tab()).to.deep.equal({ line: 'tool send ', starts: 1 });
    });
  });

  it('is not trusted if no stat works', () =>
    inShellWith('exit 1', async (tab) => {
      for (let count = 0; count < 2; count++) expect(await tab()).to.deep.equal({ line: 'tool select ', starts: 1 });
    }));
});
