import { join } from 'node:path';
import { expect } from 'chai';
import { arg, dispatcher, files, on } from 'tabrule';
import { candidatesFor, openShell } from 'tabrule/testing';
import animals from '../../examples/animal-rules.js';
import { folderWith, projectWithCopy } from '../support/folders.js';
import { rejection } from '../support/rejection.js';
import { runNode } from '../support/run.js';
import { ALL_SHELLS, FARM, withShell } from '../support/shells.js';

describe('tabrule/testing', () => {
  it('gives candidates with no shell', async () => {
    expect(await candidatesFor(animals, "animals 'select' cow g⇥ fish")).to.deep.equal([
      { value: 'give', description: 'Feed it' },
    ]);
    const opener = dispatcher([on(arg('path', files()), () => {})]);
    expect(await candidatesFor(opener, 'x s', { cwd: folderWith({ 'src/': '' }) })).to.deep.equal([
      { value: 'src/', noSpace: true },
    ]);
  });

  it("passes on a provider's failure", async () => {
    const broken = dispatcher([
      on(
        arg('x', () => Promise.reject(new Error('offline'))),
        () => {},
      ),
    ]);
    expect(await rejection(candidatesFor(broken, 'x '))).to.equal('offline');
  });

  it('says what to install when a shell is missing', async () => {
    expect(await rejection(openShell('fish', { binary: 'no-such-fish' }))).to.include('apt-get install fish');
  });

  it('says what to install when a peer is missing', async () => {
    const project = projectWithCopy({
      'use.mjs': "import { openShell } from 'tabrule/testing'; await openShell('bash');",
    });
    expect((await runNode(join(project, 'use.mjs'))).stderr).to.include(
      'npm install --save-dev @lydell/node-pty @xterm/headless',
    );
  });

  for (const name of ALL_SHELLS) {
    it(`reports a line that ${name} cannot run, and goes on`, () =>
      withShell(name, { program: FARM }, async (shell) => {
        expect(await rejection(shell.argumentsAfterTab("farm 'zzz"))).to.include('open quote');
        expect(await shell.argumentsAfterTab('farm wea')).to.deep.equal(['weather']);
      }));

    it(`keeps in step with ${name} after a line that was entered with raw keys`, () =>
      withShell(name, { program: FARM }, async (shell) => {
        shell.type("printf 'do%s\\n' ne\r");
        await shell.waitFor(/done\s+>>>/);
        expect(await shell.lineAfterTab('farm wea')).to.equal('farm weather ');
        expect(await shell.argumentsAfterTab('farm wea')).to.deep.equal(['weather']);
      }));
  }
});
