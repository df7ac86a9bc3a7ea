// What differs on macOS, with the platform's name and the lack of /proc stood in for.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'chai';
import { execa } from 'execa';
import { folderWith, plant, projectWith } from '../support/folders.js';
import { plainReply } from '../support/run.js';
import { toolWith, userWithTool } from '../support/tool.js';

const AS_MAC = "Object.defineProperty(process, 'platform', { value: 'darwin' });";

describe('bash on macOS', () => {
  // macOS has no bash-completion 2, which /etc/profile may load here.
  const BARE = 'unset -f __load_completion _comp_load; complete -r\n';

  function userWith(files, SHELL) {
    const user = userWithTool(files, { SHELL });
    user.upgrade(toolWith(['select'], AS_MAC));
    return user;
  }
  const specIn = async ({ env }, flags) =>
    (await execa('bash', [flags, 'complete -p tool'], { env, detached: true, stdin: 'ignore', reject: false })).stdout;

  for (const [profile, text, blocks] of [
    ['.bash_profile', '# source ~/.bashrc', ['.bashrc', '.bash_profile']],
    ['.profile', '. ~/.bashrc.local', ['.bashrc', '.profile']],
    ['.bash_profile', 'for file in ~/.{aliases,bashrc}; do . $file; done', ['.bashrc']],
  ]) {
    it(`gets a block in ${blocks.join(' and ')} as the login shell, if ${profile} has "${text}"`, async () => {
      const user = userWith({ [profile]: `${BARE}${text}\n` }, 'bash');
      const { stdout } = await user.completion('install --shell bash');
      expect(stdout.match(/(?<=Added a block to ~\/).*/g)).to.deep.equal(blocks);
      expect([await specIn(user, '-lic'), await specIn(user, '-ic')].join()).to.match(/_tabrule_tool.*_tabrule_tool/);
      await user.completion('uninstall --shell bash');
      expect([user.readIfAny(profile), user.readIfAny('.bashrc')]).to.deep.equal([`${BARE}${text}\n`, undefined]);
    });
  }

  it('gets it in .bashrc alone if it is typed in zsh', async () => {
    const user = userWith({}, '/bin/zsh');
    await user.completion('install --shell bash');
    expect(await specIn(user, '-ic')).to.include('_tabrule_tool');
    expect(user.readIfAny('.bash_profile')).to.equal(undefined);
  });
});

describe('the shell that ps shows', () => {
  const folder = folderWith({ 'My Tools/zsh': '#!/bin/sh' });
  const CODE = '/Applications/Visual Studio Code.app/Contents/shellIntegration';

  for (const [line, said] of [
    [`/bin/bash --init-file ${CODE}-bash.sh`, 'Using bash, the shell that you are in'],
    [`/opt/homebrew/bin/fish -l --init-command source "${CODE}.fish"`, 'Using fish, the shell that you are in'],
    [`${folder}/My Tools/zsh -il`, 'Using zsh, the shell that you are in'],
    ['/bin/bash --login My Scripts/set up', 'Using fish, your login shell'],
  ]) {
    it(`as ${line.replace(folder, '')} gives "${said}"`, async () => {
      const user = userWithTool({}, { SHELL: 'fish' });
      plant(user.project, { 'bin/ps': `#!/bin/sh\necho '    0 ${line}'` });
      const noProc = `const fs = process.getBuiltinModule('fs'), read = fs.readFileSync;
        fs.readFileSync = (file, ...rest) => read(String(file).startsWith('/proc') ? '/none' : file, ...rest);
        process.getBuiltinModule('module').syncBuiltinESMExports();`;
      user.upgrade(toolWith(['select'], noProc));
      expect((await user.completion('install --dry-run')).stdout).to.include(said);
    });
  }
});

describe('without /proc', () => {
  it("a timed-out provider's child is ended", async () => {
    const cwd = projectWith({
      'tool.js': `import { spawn } from 'node:child_process';
        import fs from 'node:fs';
        import { arg, dispatcher, on, runCli } from 'tabrule';
        fs.readdirSync = () => { throw new Error('no /proc'); };
        const waits = () => new Promise(() => {
          fs.writeFileSync('pid', String(spawn('sleep', ['300'], { stdio: 'ignore' }).pid));
        });
        await runCli(dispatcher([on(arg('a', waits), () => {})]), { name: 'tool' });`,
    });
    await plainReply(join(cwd, 'tool.js'), 'tool ', { cwd });
    const pid = readFileSync(join(cwd, 'pid'), 'utf8');
    const isAlive = async () =>
      /^\s*[^Z\s]/.test((await execa('ps', ['-o', 'stat=', '-p', pid], { reject: false })).stdout);
    for (let tries = 0; tries < 100 && (await isAlive()); tries++) await sleep(50);
    const survived = await isAlive();
    if (survived) process.kill(Number(pid));
    expect(survived).to.equal(false);
  });
});
