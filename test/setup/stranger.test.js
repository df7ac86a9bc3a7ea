// The name has come to belong to a program that knows no tabrule.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { folderWith, plant } from '../support/folders.js';
import { SHELLS } from '../support/shells.js';
import { plain, userWhoInstalled } from '../support/tool.js';

const inHome = { 'notes.txt': '', 'sub/notes.txt': '' };
const node = (code) => `#!/usr/bin/env node\n${code}`;

/** What each does with `complete`, and how often it is started at a first TAB, at a second, and at one in another folder. */
const STRANGERS = {
  'obeys in silence': ['', { first: 1, second: 0, elsewhere: 0 }],
  'prints its usage': ["console.log('Usage: tool'); process.exit(1);", { first: 1, second: 0, elsewhere: 0 }],
  'refuses with status 2': ['process.exit(2);', { first: 1, second: 0, elsewhere: 0 }],
  'fails, as a crash would': ['process.exit(1);', { first: 1, second: 1, elsewhere: 0 }],
  'is killed': ["process.kill(process.pid, 'SIGKILL');", { first: 1, second: 1, elsewhere: 1 }],
};

for (const name of SHELLS) {
  describe(`a program without tabrule, in ${name} (--full)`, () => {
    for (const [title, [code, { first, second, elsewhere }]] of Object.entries(STRANGERS)) {
      it(`that ${title} is started at ${first + second + elsewhere} of three TABs, and files complete`, async () => {
        const user = await userWhoInstalled(name, { inHome });
        user.upgrade(node(code));
        await user.inShell(name, async (shell) => {
          expect(await shell.tab('tool no')).to.deep.equal({ word: 'notes.txt', starts: first });
          expect(await shell.tab('tool x no')).to.deep.equal({ word: 'notes.txt', starts: second });
          await shell.run('cd sub');
          expect(await shell.tab('tool no')).to.deep.equal({ word: 'notes.txt', starts: elsewhere });
          user.upgrade(plain('send'));
          expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 2 });
        });
      });
    }

    for (const [title, code, starts] of [
      ['if it failed', "console.log('Hello'); process.exit(1);", 1],
      ['unless it obeyed', '', 0],
    ]) {
      it(`is tried again at a second TAB on a miss ${title}, but not to list files`, async () => {
        const user = await userWhoInstalled(name, { inHome });
        user.upgrade(node(code));
        await user.inShell(name, async (shell) => {
          expect(await shell.tab('tool no')).to.deep.equal({ word: 'notes.txt', starts: 1 });
          expect(await shell.tab('tool no')).to.deep.equal({ word: 'notes.txt', starts: 0 });
          expect(await shell.tab('tool qq')).to.deep.equal({ word: 'qq', starts: 0 });
          expect(await shell.tab('tool qq')).to.deep.equal({ word: 'qq', starts });
        });
      });
    }

    it('is not mistaken for good for one that lacked a package', async () => {
      const user = await userWhoInstalled(name);
      user.upgrade(`${plain('send')}\nimport 'later';`);
      await user.inShell(name, async (shell) => {
        expect(await shell.tab('tool qq')).to.deep.equal({ word: 'qq', starts: 1 });
        expect(await shell.tab('tool qqq')).to.deep.equal({ word: 'qqq', starts: 1 });
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'se', starts: 0 });
        plant(user.project, { 'node_modules/later/index.js': '' });
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 2 });
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 0 });
      });
    });

    it('is started once, in any folder, if it is another file', async () => {
      const user = await userWhoInstalled(name, { inHome });
      rmSync(join(user.project, 'bin/tool'));
      plant(user.project, { 'bin/tool': node('') });
      await user.inShell(name, async (shell) => {
        expect(await shell.tab('tool no')).to.deep.equal({ word: 'notes.txt', starts: 1 });
        await shell.run('cd sub');
        expect(await shell.tab('tool no')).to.deep.equal({ word: 'notes.txt', starts: 0 });
      });
    });

    it('spoils only its own folder behind a shim', async () => {
      const shim = '#!/bin/sh\n[ -f pinned ] && exec node pinned "$@"\nexec "${0%/*}/../tool.js" "$@"';
      const user = await userWhoInstalled(name, { files: { 'shims/tool': shim }, path: 'shims' });
      const pinned = folderWith({ pinned: '', 'notes.txt': '' });
      await user.inShell(
        name,
        async (shell) => {
          expect(await shell.tab('tool no')).to.deep.equal({ word: 'notes.txt', starts: 1 });
          expect(await shell.tab('tool no')).to.deep.equal({ word: 'notes.txt', starts: 0 });
          await shell.run('cd');
          expect(await shell.tab('tool se')).to.deep.equal({ word: 'select', starts: 1 });
        },
        pinned,
      );
    });

    it('is not mistaken for one that has loaded tabrule, and gives up for now', async () => {
      const user = await userWhoInstalled(name, { inHome });
      user.upgrade(
        plain('send', "process.getBuiltinModule('fs').existsSync('notes.txt') ? process.exit(console.log('No')) : []"),
      );
      await user.inShell(name, async (shell) => {
        for (let count = 0; count < 3; count++)
          expect(await shell.tab('tool no')).to.deep.equal({ word: 'notes.txt', starts: 1 });
        rmSync(join(user.home, 'notes.txt'));
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 2 });
      });
    });

    it('is not mistaken for one that is too slow', async () => {
      const user = await userWhoInstalled(name, { inHome });
      const wait = "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, console.log('Wait'))";
      user.upgrade(plain('send', `process.getBuiltinModule('fs').existsSync('notes.txt') ? ${wait} : []`));
      await user.inShell(name, async (shell) => {
        expect(await shell.tab('tool no')).to.deep.equal({ word: 'notes.txt', starts: 1 });
        rmSync(join(user.home, 'notes.txt'));
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 2 });
      });
    });
  });
}
