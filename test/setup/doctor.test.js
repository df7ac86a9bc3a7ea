import { expect } from 'chai';
import { plant } from '../support/folders.js';
import { ALL_SHELLS, loadBashCompletion, RC_FILE, SHELLS, sourceLine } from '../support/shells.js';
import { toolWith, userWithTool } from '../support/tool.js';

const RIVAL = {
  bash: 'complete -W a tool',
  zsh: 'autoload -Uz compinit; compinit -u; compdef _files tool',
  fish: 'complete -c tool -a a',
  nushell: 'extern tool []',
  powershell: `${sourceLine('powershell', 'tool')}; Register-ArgumentCompleter -Native -CommandName tool -ScriptBlock { 'a' }`,
};

async function expectProblem(user, shell, problem) {
  const { stdout, exitCode } = await user.completion(`doctor --shell ${shell}`);
  expect(stdout).to.match(new RegExp(`^PROBLEM +${problem}.*\n +Fix: `, 'm'));
  expect(exitCode).to.equal(1);
}

async function expectHealth(user, shell) {
  const { stdout } = await user.completion(`doctor --shell ${shell}`);
  // How long a callback takes depends on the machine, so that finding may be either.
  expect(stdout.replace(/.*a callback takes \d+ ms/, 'timed'))
    .to.include('timed')
    .and.include('is current')
    .and.not.include('PROBLEM');
}

async function installed(shell, files) {
  const user = userWithTool(files);
  await user.completion(`install --shell ${shell}`);
  return user;
}

describe('completion doctor', () => {
  it('finds all well in a zsh whose options change its syntax', async () =>
    expectHealth(await installed('zsh', { '.zshrc': 'setopt shglob ignorebraces' }), 'zsh'));

  for (const shell of ALL_SHELLS) {
    describe(`in ${shell}`, () => {
      it('finds all well after install', async () => expectHealth(await installed(shell), shell));

      it('finds all well under eval', async () => {
        await expectHealth(userWithTool({ [RC_FILE[shell]]: sourceLine(shell, 'tool') }), shell);
      });

      it('finds a script that is not loaded', () => expectProblem(userWithTool(), shell, 'the script is not loaded'));

      it('finds a command that is not on PATH', async () => {
        const user = await installed(shell);
        user.env.PATH = process.env.PATH;
        await expectProblem(user, shell, 'tool is not on PATH');
      });

      it('finds a script that is out of date', async () => {
        const user = await installed(shell);
        user.upgrade(toolWith(['select', 'added']));
        // A script with no table holds for any definition.
        // In fish the doctor completes a line, at which the script is written again.
        if (!SHELLS.includes(shell) || shell === 'fish') return expectHealth(user, shell);
        await expectProblem(user, shell, 'the script is out of date');
      });

      it('finds another completion that shadows it', async () => {
        const user = userWithTool({ [RC_FILE[shell]]: RIVAL[shell] });
        await expectProblem(user, shell, 'another completion shadows it');
      });
    });
  }

  it('finds all well where bash-completion loads the script', async () => {
    await expectHealth(await installed('bash', { '.bashrc': loadBashCompletion() }), 'bash');
  });

  it('finds all well in a zsh whose Enter keys do something else', async () => {
    await expectHealth(await installed('zsh', { '.zshrc': "bindkey -v '^J' down-history '^M' beep" }), 'zsh');
  });

  it('finds that compinit has not run', async () => {
    const user = await installed('zsh', { '.zshrc': 'fpath+=~/fn; autoload -Uz compinit; compinit -u' });
    plant(user.home, { '.zshrc': 'fpath+=~/fn' });
    await expectProblem(user, 'zsh', 'compinit has not run');
  });

  it('finds completion switched off', () =>
    expectProblem(userWithTool({ '.bashrc': 'shopt -u progcomp' }), 'bash', 'completion is switched off'));

  it('finds an rc file that never ends in a prompt', () =>
    expectProblem(userWithTool({ '.bashrc': 'exit' }), 'bash', 'a new bash did not get through'));

  for (const [problem, start] of Object.entries({
    'the program prints to stdout at start-up: "Welcome"': "console.log('Welcome');",
    'a callback takes \\d+ ms': 'if (process.env.COMP_LINE) await new Promise((done) => setTimeout(done, 1100));',
    'a callback gives no reply: "Error: no config"':
      "if (process.env.COMP_LINE) throw Error(['no', 'config'].join(' '));",
  })) {
    it(`finds that ${problem}`, async () => {
      const user = await installed('bash');
      user.upgrade(toolWith(['select'], start));
      await expectProblem(user, 'bash', problem);
    });
  }
});
