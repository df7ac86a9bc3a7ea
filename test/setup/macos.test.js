// What differs on macOS, with the platform's name and the lack of /proc stood in for.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'chai';
import { execa } from 'execa';
import { projectWith } from '../support/folders.js';
import { Home } from '../support/home.js';
import { plainReply } from '../support/run.js';

describe('where bash starts as a login shell', () => {
  for (const [profile, rcFile] of Object.entries({
    '# source ~/.bashrc': '.bash_profile',
    'A=1 # then . ~/.bashrc': '.bash_profile',
    "# it's off\n#[ -f ~/.bashrc ] && . ~/.bashrc": '.bash_profile',
    'if [ -f ~/.bashrc ]; then\n  : # . ~/.bashrc\nfi': '.bash_profile',
    "alias again='cd; source ~/.bashrc'": '.bash_profile',
    'echo source ~/.bashrc': '.bash_profile',
    '. ~/.bashrc.local': '.bash_profile',
    'source ~/.bashrc # as usual': '.bashrc',
    '[ $# = 0 ] && . "$HOME/.bashrc"': '.bashrc',
    'if [ -f ~/.bashrc ]; then . "${HOME}"/.bashrc; fi': '.bashrc',
    'for file in ~/.aliases ~/.bashrc; do\n  source "$file"\ndone': '.bashrc',
    'for file in ~/.{aliases,bashrc}; do . $file; done': '.bashrc',
  })) {
    it(`install adds its block to ${rcFile}, for a profile of ${JSON.stringify(profile)}`, async () => {
      // macOS has no bash-completion, which /etc/profile may load here.
      const home = new Home({ '.bash_profile': `unset -f __load_completion _comp_load\n${profile}\n`, '.bashrc': '' });
      home.define(['select'], "Object.defineProperty(process, 'platform', { value: 'darwin' });");
      expect((await home.completion('install --shell bash')).stdout).to.include(`Added a block to ~/${rcFile}\n`);
      const login = await execa('bash', ['-lic', 'complete -p tool'], {
        env: home.env,
        detached: true,
        stdin: 'ignore',
      });
      expect(login.stdout).to.include('_tabrule_tool');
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
