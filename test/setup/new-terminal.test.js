// `install` and the doctor ask a shell that is started as the user's next one will be.
import { appendFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { plant } from '../support/folders.js';
import { exportLine, loadBashCompletion, RC_FILE, SHELLS } from '../support/shells.js';
import { userWithTool } from '../support/tool.js';

const COMPINIT = 'autoload -Uz compinit; compinit -u';
const typedIn = (user, shell, ...lines) =>
  user.inShell(shell, async (session) => {
    for (const line of lines.slice(0, -1)) await session.run(line);
    return session.run(lines.at(-1));
  });

describe('a new terminal', () => {
  it('lacks the FPATH that the present zsh has exported', async () => {
    const user = userWithTool({ '.zshrc': `export FPATH; ${COMPINIT}; fpath+=~/.zfunc\n`, '.zfunc/': '' });
    await typedIn(user, 'zsh', 'tool completion install');
    expect(await user.firstTab('zsh')).to.equal('tool select ');
  });

  it('lacks it for the doctor too', async () => {
    const user = userWithTool({ '.zshrc': `fpath+=~/.zfunc; ${COMPINIT} -D\n` });
    await user.completion('install zsh');
    plant(user.home, { '.zshrc': `export FPATH; ${COMPINIT} -D; fpath+=~/.zfunc\n` });
    expect(await typedIn(user, 'zsh', 'tool completion doctor')).to.include('PROBLEM  the script is not loaded');
  });

  it('reads the ~/.zshenv that has exported ZDOTDIR', async () => {
    const user = userWithTool(
      { '.zshenv': 'export ZDOTDIR=~/z; fpath+=~/fn', 'z/.zshrc': COMPINIT },
      { ZDOTDIR: '~/z' },
    );
    expect((await user.completion('install zsh')).stdout)
      .to.include('Wrote ~/fn/_tool')
      .and.not.include('block');
  });

  it('gets past a guard that the present shell has exported', async () => {
    const user = userWithTool({ '.bashrc': '[ -n "$DONE" ] && return; export DONE=1\n' }, { DONE: '1' });
    expect((await user.completion('install bash')).stdout).to.include('TAB will complete tool');
  });

  for (const shell of SHELLS) {
    it(`lacks a folder that was put on PATH by hand in ${shell}, as far as the system tells`, async () => {
      const user = userWithTool({ '.zshrc': '' });
      const { PATH } = user.env;
      user.env.PATH = process.env.PATH;
      const said = await typedIn(user, shell, exportLine(shell, 'PATH', PATH), 'tool completion install');
      expect(said).to.include(process.platform === 'linux' ? 'tool is not on PATH' : 'TAB will complete');
    });
  }
});

describe('a shell that should load the script by itself, and does not', () => {
  it('gets the block if bash-completion cannot read a path with a space', async () => {
    const user = userWithTool({ '.bashrc': `${loadBashCompletion()}\n` });
    renameSync(user.home, `${user.home} x`);
    user.home = `${user.home} x`;
    await user.completion('install bash');
    expect(await user.firstTab('bash')).to.equal('tool select ');
  });

  it('gets the block at a later install', async () => {
    const user = userWithTool({ [RC_FILE.fish]: '' });
    await user.completion('install fish');
    appendFileSync(join(user.home, RC_FILE.fish), 'set fish_complete_path\n');
    expect((await user.completion('install fish')).stdout).to.include(`Added a block to ~/${RC_FILE.fish}`);
    expect(await user.firstTab('fish')).to.equal('tool select ');
    await user.completion('uninstall fish');
    expect(user.read(RC_FILE.fish)).to.equal('set fish_complete_path\n');
  });
});

describe('install promises nothing', () => {
  for (const [shell, rc, problem] of [
    ['bash', 'return', 'a new bash does not load ~/.local/share/'],
    ['zsh', 'return', 'a new zsh does not load ~/.local/share/'],
    ['bash', 'exit', 'a new bash did not get through its rc file'],
    ['bash', 'shopt -u progcomp', 'completion is switched off'],
  ]) {
    it(`after "${rc}" in the rc file of ${shell}, even the second time`, async () => {
      const user = userWithTool({ [RC_FILE[shell]]: `${rc}\n` });
      for (let time = 0; time < 2; time++) {
        const { stdout, exitCode } = await user.completion(`install ${shell}`);
        expect(stdout).to.include(`TAB cannot work yet. ${problem}`).and.not.include('TAB will complete');
        expect(exitCode).to.equal(0);
      }
    });
  }
});
