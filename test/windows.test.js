// What differs on Windows, as far as it can be seen from another system.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { folderWith, projectWith } from './support/folders.js';
import { plainReply } from './support/run.js';
import { FARM, MORE_SHELLS, withShell } from './support/shells.js';

describe('on Windows', () => {
  const project = projectWith({
    'tool.js': `import { arg, dispatcher, on, output, runCli } from 'tabrule';
      Object.defineProperty(process, 'platform', { value: 'win32' });
      await runCli(dispatcher(['lister', 'stranger'].map((it) => on([it, arg('x', output(it))], () => {}))));`,
    'bin/lister.exe': '#!/bin/sh\necho from-path',
  });

  it("output() runs the command on PATH, and none from the user's folder", async () => {
    const planted = '#!/bin/sh\n: >ran; echo from-folder';
    const cwd = folderWith({ lister: planted, 'lister.exe': planted, stranger: planted, 'stranger.exe': planted });
    // With an empty entry, spawn() looks in the folder first here too.
    const settings = { cwd, env: { PATH: `:${project}/bin` } };
    expect(await plainReply(join(project, 'tool.js'), 'tool lister ', settings)).to.deep.equal(['from-path']);
    expect(await plainReply(join(project, 'tool.js'), 'tool stranger ', settings)).to.deep.equal([]);
    expect(existsSync(join(cwd, 'ran'))).to.equal(false);
  });

  for (const name of MORE_SHELLS) {
    it(`${name} tells cmd.exe not to look for node in the user's folder`, () => {
      const env = { FARM_CHILD: 'echo "x$NoDefaultCurrentDirectoryInExePath"' };
      return withShell(name, { program: FARM, env }, async (shell) => {
        expect(await shell.lineAfterTab('farm fault output x')).to.equal('farm fault output x1 ');
      });
    });
  }
});
