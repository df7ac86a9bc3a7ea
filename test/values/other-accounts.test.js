// A kept answer is never offered to another account, name, release or folder.
import { readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { execa } from 'execa';
import { folderWith, plant, projectWith } from '../support/folders.js';
import { plainReply, runNode } from '../support/run.js';
import { emptyCache, SERVICE, wordAndStarts } from '../support/service.js';
import { ALL_SHELLS, provide, SHELLS, useShell, withShell } from '../support/shells.js';

for (const name of ALL_SHELLS) {
  describe(`another account's values in ${name}`, () => {
    const shell = useShell(name, { program: SERVICE });
    const tab = (line) => wordAndStarts(shell, line);
    const wordAfter = async (line) => (await shell.lineAfterTab(line)).trim().split(' ').at(-1);
    beforeEach(() => emptyCache(shell));

    it('are not offered under a key that is read as the program starts', async () => {
      plant(shell.home, { account: 'dev' });
      expect(await tab('named a')).to.deep.equal({ word: 'app-dev', starts: 1 });
      plant(shell.home, { account: 'prod' });
      expect(await tab('named a')).to.deep.equal({ word: 'app-prod', starts: 1 });
      if (SHELLS.includes(name)) expect(await tab('bri')).to.deep.equal({ word: 'brief', starts: 0 });
    });

    it('are not offered once a link is turned to another folder', async () => {
      const link = join(folderWith({ 'test/': '', 'prod/': '', current: { link: 'test' } }), 'current');
      await shell.run(`cd ${link}`);
      expect(await tab('here a')).to.deep.equal({ word: 'app-test', starts: 1 });
      if (SHELLS.includes(name)) expect(await tab('here a')).to.deep.equal({ word: 'app-test', starts: 0 });
      await shell.run('cd /');
      rmSync(link);
      symlinkSync('prod', link);
      await shell.run(`cd ${link}`);
      expect(await tab('here a')).to.deep.equal({ word: 'app-prod', starts: 1 });
    });

    it('end when the clock is set back', () => {
      // To the shell, an answer of a program whose clock is ahead looks the same.
      const ahead = `const { now } = Date; Date.now = () => now() + 100_000;`;
      const env = { NODE_OPTIONS: `--require ${folderWith({ 'ahead.cjs': ahead })}/ahead.cjs` };
      return withShell(name, { program: SERVICE, env }, async (own) => {
        provide(own, ['heron']);
        await wordAndStarts(own, 'app he');
        expect(await wordAndStarts(own, 'app he')).to.deep.equal({ word: 'heron', starts: 1 });
      });
    });

    if (name === 'bash' || name === 'zsh') {
      it('are not offered because a variable is readonly', async () => {
        await shell.run('export SITE=prod; readonly SITE');
        expect(await tab('sites a')).to.deep.equal({ word: 'app-prod', starts: 0 });
      });
    }

    if (name === 'zsh' || name === 'fish') {
      it('give way to an assignment in front of the command', async () => {
        expect(await wordAfter('ACCOUNT=one service account a')).to.equal('app-one');
        expect(await wordAfter('true; A=1 ACCOUNT="t"wo service account a')).to.equal('app-two');
        expect(await wordAfter('ACCOUNT=one true && service account a')).to.equal('app-');
        expect(await wordAfter('SITE=test service sites a')).to.equal('app-test');
        expect(await wordAfter('SITE=~/x service sites a')).to.equal(`app-${shell.home}/x`);
      });
    }

    if (name === 'zsh') {
      it('give way to one in an alias, but not to an argument or to a variable that is not named', async () => {
        await shell.run("alias staged='ACCOUNT=stage service'");
        expect(await wordAfter('staged account a')).to.equal('app-stage');
        expect(await wordAfter('service at --site ACCOUNT=one --site x a')).to.not.include('one');
        expect(await wordAfter('UNNAMED=one service unnamed a')).to.equal('app-undefined');
      });

      it('run nothing that an assignment holds', async () => {
        await shell.lineAfterTab('ACCOUNT=$(touch ~/ran) SITE=`touch ~/ran` service account a');
        expect(readdirSync(shell.home)).to.not.include('ran');
      });
    }
  });
}

describe('a cached answer', () => {
  const HEAD = `#!/usr/bin/env node
    import { arg, cached, dispatcher, on, runCli } from 'tabrule';
    const from = (server) => cached(() => [server], { seconds: 600 });`;
  const main = `${HEAD} import server from './server.js';
    await runCli(dispatcher([server].flat().map((it) => on([it, arg('id', from(it + process.pid))], () => {}))), { name: 'tool' });`;
  const setUp = () =>
    projectWith({ 'tool.js': main, 'server.js': "export default 'app';", other: { link: 'tool.js' } });
  const ask = async (project, line, file = 'tool.js') =>
    (await plainReply(join(project, file), line, { env: { XDG_CACHE_HOME: join(project, 'cache') } }))[0];

  it('belongs to the name that the program was started by', async () => {
    const project = setUp();
    const first = await ask(project, 'tool app ');
    expect(await ask(project, 'tool app ', 'other')).to.not.equal(first);
    expect(await ask(project, 'tool app ')).to.equal(first);
  });

  it('ends with its release', async () => {
    const project = setUp();
    const first = await ask(project, 'tool app ');
    plant(project, { 'package.json': '{ "type": "module", "version": "2.0.0" }' });
    expect(await ask(project, 'tool app ')).to.not.equal(first);
  });

  it('does not go to a source with the same text that a rebuilt module puts in front', async () => {
    const project = setUp();
    await ask(project, 'tool app ');
    plant(project, { 'server.js': "export default ['user', 'app'];" });
    expect(await ask(project, 'tool user ')).to.match(/^user/);
  });

  it('is not kept by a script of format 4 in a folder behind a link', async () => {
    const folder = folderWith({ 'real/': '', link: { link: 'real' } });
    const request = { COMP_LINE: 'service here ', TABRULE_PROTOCOL: '2', TABRULE_FORMAT: '4', TABRULE_SHELL: 'bash' };
    const replyIn = async (PWD) =>
      (await execa(SERVICE, ['complete'], { cwd: PWD, env: { ...request, PWD, HOME: folder, XDG_CACHE_HOME: '' } }))
        .stdout;
    expect(await replyIn(`${folder}/real`)).to.match(/cached \w+ \d+ \.\n/);
    expect(await replyIn(`${folder}/link`))
      .to.include('app-real')
      .and.not.include('cached');
  });

  it('that cannot be cleared leaves the handler running, with a warning', async () => {
    const HOME = folderWith({ 'values.json': '["heron"]' });
    const env = { HOME, XDG_CACHE_HOME: '' };
    await plainReply(SERVICE, 'service app ', { env });
    const folder = join(HOME, '.cache/tabrule');
    // Not even root can unlink a folder.
    plant(folder, { [`${readdirSync(folder)[0]}.held/`]: '' });
    const { exitCode, stderr } = await runNode(SERVICE, ['clear'], { env });
    expect(exitCode).to.equal(0);
    expect(stderr).to.match(
      /^service: warning: TAB may offer old values, since ~\/.cache\/tabrule cannot be changed: .*\n$/,
    );
    expect(readdirSync(folder)).to.have.length(1);
  });
});
