// Node and Deno can limit what a program may do.
import { join } from 'node:path';
import { expect } from 'chai';
import { execa } from 'execa';
import { projectWith } from '../support/folders.js';
import { runNode } from '../support/run.js';
import { userWithTool } from '../support/tool.js';

describe('an ordinary run', () => {
  const PROGRAMS = {
    tabrule: `const { dispatcher, on, runCli } = await import('tabrule');
      await runCli(dispatcher([on('go', () => console.log('ran'))]));`,
    'tabrule/parse-args': `const { addCompletion } = await import('tabrule/parse-args');
      await addCompletion({ options: {} });
      console.log('ran');`,
  };
  const FORBID = `process.env = new Proxy(process.env, {
    get(env, name) { if (/^(COMP|TABRULE)_/.test(String(name))) throw new Error('may not read ' + name); return env[name]; },
  });`;

  for (const [entry, source] of Object.entries(PROGRAMS)) {
    it(`of a program on ${entry} reads no variable of a callback, which Deno would ask a flag for`, async () => {
      const main = join(projectWith({ 'main.js': FORBID + source }), 'main.js');
      expect(await runNode(main, ['go'])).to.include({ stdout: 'ran\n', stderr: '' });
    });
  }
});

describe("install under Node's permission model", () => {
  const flag = process.allowedNodeEnvironmentFlags.has('--permission') ? '--permission' : '--experimental-permission';

  for (const [more, said] of [
    [['--allow-child-process'], 'TAB will complete tool'],
    [[], 'a new bash cannot be started'],
  ]) {
    it(`writes its files ${more[0] ? 'with' : 'without'} leave to start programs, and says "${said}"`, async () => {
      const user = userWithTool({ '.bashrc': 'A=1\n' });
      const flags = [flag, '--allow-fs-read=*', '--allow-fs-write=*', ...more];
      const words = [join(user.project, 'bin/tool'), 'completion', 'install', 'bash'];
      const { stdout } = await execa(process.execPath, [...flags, ...words], { env: user.env, extendEnv: false });
      expect(stdout).to.include(said);
      expect(await user.firstTab('bash')).to.equal('tool select ');
    });
  }
});
