import { join } from 'node:path';
import { expect } from 'chai';
import { build } from 'esbuild';
import { folderWith, projectWith, ROOT } from '../support/folders.js';
import { eventually, expectNoneLeft, SLEEP } from '../support/processes.js';
import { runNode, TABRULE } from '../support/run.js';

describe('a program that the tabrule command runs', () => {
  let run;
  before(async () => {
    const outfile = join(projectWith({}, ['execa']), 'run.js');
    const entryPoints = [join(ROOT, 'src/system/run-program.ts')];
    await build({ entryPoints, outfile, bundle: true, format: 'esm', platform: 'node', packages: 'external' });
    const { runProgram } = await import(outfile);
    run = (code, seconds = 600) => runProgram('/bin/sh', ['-c', code], { seconds, env: process.env });
  });

  it('is ended at the deadline, with the child of a wrapper', async () => {
    expect(await run(`echo early; (${SLEEP}); true`, 1)).to.include({ timedOut: true });
    await expectNoneLeft();
  });

  it('is read to its end, even if tabrule is kept from running for a while after it', async () => {
    // The daemon prints only after the exit, so that the text is still in the pipe when the wait for it is over.
    const daemon = `require('child_process').spawn('sh', ['-c', 'sleep 0.1; echo late'], { detached: true, stdio: 'inherit' }).unref()`;
    const running = run(`${process.execPath} -e "${daemon}"`);
    const block = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2000);
    process.once('SIGCHLD', () => setImmediate(block));
    expect(await running).to.include({ stdout: 'late\n' });
  });

  it('is not waited for beyond its exit, though a daemon holds its pipes', async () => {
    const daemon = `const it = require('child_process').spawn('sleep', ['600'], { detached: true, stdio: 'inherit' }); it.unref(); console.log(it.pid)`;
    const { stdout, timedOut } = await run(`${process.execPath} -e "${daemon}"`);
    const wasDaemonAlive = process.kill(Number(stdout));
    expect({ timedOut, wasDaemonAlive }).to.deep.equal({ timedOut: false, wasDaemonAlive: true });
  });

  for (const words of ['snapshot wrapper lines.txt', 'explain wrapper x']) {
    it(`is ended with its child at a Ctrl-C in "${words}"`, async () => {
      const cwd = folderWith({ wrapper: `#!/bin/sh\n(${SLEEP}); true`, 'lines.txt': 'wrapper x' });
      const running = runNode(TABRULE, words.split(' '), { cwd });
      await eventually((all) => all.length);
      running.kill('SIGINT');
      expect(await running).to.include({ exitCode: 130 });
      await expectNoneLeft();
    });
  }
});
