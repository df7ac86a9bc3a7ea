import { appendFileSync, chmodSync, lstatSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { folderWith, plant, projectWith } from '../support/folders.js';
import { runNode } from '../support/run.js';
import { ALL_SHELLS, IS_OLD_BASH, loadBashCompletion, nushellFolders, RC_FILE } from '../support/shells.js';
import { userWithTool } from '../support/tool.js';

const COMPINIT = 'autoload -Uz compinit; compinit -u';
const BASH_SCRIPT = '.local/share/bash-completion/completions/tool';
const FISH_SCRIPT = '.local/share/tabrule/fish/tool.fish';
const ZSH_SCRIPT = '.local/share/tabrule/zsh/_tool';
const nushellScript = (variables) => join(nushellFolders(variables).data, 'vendor/autoload/tool.nu');

// Each has the shell, the home's files and variables, where the script must go, and the other files that change.
const HOMES = () => ({
  'bash in an empty home': ['bash', {}, {}, BASH_SCRIPT, '.bashrc'],
  'bash with an rc file that has no final newline': ['bash', { '.bashrc': 'A=1' }, {}, BASH_SCRIPT, '.bashrc'],
  'bash with CRLF and Latin-1': [
    'bash',
    { '.bashrc': Buffer.from('# \xe9\r\n# b\r\n', 'latin1') },
    {},
    BASH_SCRIPT,
    '.bashrc',
  ],
  // The bash-completion of an old bash loads nothing on demand.
  'bash with bash-completion': [
    'bash',
    { '.bashrc': loadBashCompletion() },
    {},
    BASH_SCRIPT,
    ...(IS_OLD_BASH ? ['.bashrc'] : []),
  ],
  'bash with XDG_DATA_HOME': [
    'bash',
    {},
    { XDG_DATA_HOME: "~/it's data" },
    "it's data/bash-completion/completions/tool",
    '.bashrc',
  ],
  'zsh without compinit': ['zsh', { '.zshrc': '' }, {}, ZSH_SCRIPT, '.zshrc'],
  'zsh with compinit': [
    'zsh',
    { '.zshrc': COMPINIT },
    { XDG_DATA_HOME: '~/my data' },
    'my data/tabrule/zsh/_tool',
    '.zshrc',
  ],
  'zsh with a folder on fpath': ['zsh', { '.zshrc': `fpath+=~/.zfunc; ${COMPINIT}` }, {}, ZSH_SCRIPT, '.zfunc/_tool'],
  'zsh with options that change its syntax': [
    'zsh',
    { '.zshrc': `${COMPINIT}; setopt shglob ignorebraces` },
    {},
    ZSH_SCRIPT,
    '.zshrc',
  ],
  'zsh with a folder added after compinit': [
    'zsh',
    { '.zshrc': `${COMPINIT}; fpath+=~/.zfunc` },
    {},
    ZSH_SCRIPT,
    '.zshrc',
  ],
  "zsh with only a plugin's folder": [
    'zsh',
    { '.zshrc': `fpath+=~/plugins/git; ${COMPINIT}` },
    {},
    ZSH_SCRIPT,
    '.zshrc',
  ],
  'zsh with a dump that it trusts': [
    'zsh',
    { '.zshrc': `fpath+=~/fn; ${COMPINIT} -C` },
    {},
    ZSH_SCRIPT,
    'fn/_tool',
    '.zshrc',
  ],
  'zsh with ZDOTDIR set in .zshenv': [
    'zsh',
    { '.zshenv': 'ZDOTDIR=~/z', 'z/.zshrc': COMPINIT },
    {},
    ZSH_SCRIPT,
    'z/.zshrc',
  ],
  'fish with XDG_CONFIG_HOME': [
    'fish',
    {},
    { XDG_CONFIG_HOME: '~/conf' },
    FISH_SCRIPT,
    'conf/fish/completions/tool.fish',
  ],
  'fish with XDG_DATA_HOME': [
    'fish',
    { 'my data/fish/generated_completions/': '' },
    { XDG_DATA_HOME: '~/my data' },
    'my data/tabrule/fish/tool.fish',
    '.config/fish/completions/tool.fish',
  ],
  'zsh with a folder on fpath, and XDG_DATA_HOME': [
    'zsh',
    { '.zshrc': `fpath+=~/fn; ${COMPINIT}` },
    { XDG_DATA_HOME: '~/my data' },
    'my data/tabrule/zsh/_tool',
    'fn/_tool',
  ],
  fish: ['fish', {}, {}, FISH_SCRIPT, '.config/fish/completions/tool.fish'],
  nushell: ['nushell', { [RC_FILE.nushell]: '' }, {}, nushellScript()],
  'nushell with XDG_DATA_HOME': [
    'nushell',
    {},
    { XDG_DATA_HOME: '~/data' },
    nushellScript({ XDG_DATA_HOME: '~/data' }),
  ],
  powershell: ['powershell', {}, {}, '.local/share/tabrule/powershell/tool.ps1', RC_FILE.powershell],
  'powershell with a strict profile, and an odd folder': [
    'powershell',
    { [RC_FILE.powershell]: "Set-StrictMode -Version Latest\r\n$ErrorActionPreference = 'Stop'" },
    { XDG_DATA_HOME: "~/it's [é] $x" },
    "it's [é] $x/tabrule/powershell/tool.ps1",
    RC_FILE.powershell,
  ],
});

describe('completion install', () => {
  for (const [title, [shell, files, env, script, ...others]] of Object.entries(HOMES())) {
    if (!ALL_SHELLS.includes(shell)) continue;
    it(`works from the first TAB, and leaves no trace, for ${title}`, async () => {
      const user = userWithTool(files, env);
      expect(await user.firstTab(shell)).to.equal('tool sel');
      const original = user.files;
      expect((await user.completion(`install --shell ${shell} --dry-run`)).stdout).to.include(
        `Would write ~/${script}`,
      );
      expect(user.files).to.deep.equal(original);

      expect((await user.completion(`install --shell ${shell}`)).exitCode).to.equal(0);
      const installed = user.files;
      const changed = Object.keys(installed).filter((name) => installed[name][0] !== original[name]?.[0]);
      expect(changed).to.have.members([script, ...others]);
      const { starts } = user;
      await user.inShell(shell, async (session) => {
        expect(user.starts).to.equal(starts);
        expect(await session.lineAfterTab('tool sel')).to.equal('tool select ');
      });

      expect((await user.completion(`install --shell ${shell}`)).stdout).to.include('Nothing changed');
      expect(user.files).to.deep.equal(installed);
      await user.completion(`uninstall --shell ${shell}`);
      const contents = (all) => Object.entries(all).map(([name, [content]]) => [name, content]);
      expect(contents(user.files)).to.have.deep.members(contents(original));
    });
  }

  it('takes the shell as a word, but not two shells', async () => {
    const user = userWithTool();
    expect((await user.completion('install fish')).stdout).to.include('Wrote ~/.config/fish/completions/tool.fish');
    expect((await user.completion('uninstall fish --shell fish')).stdout).to.include('Removed');
    expect((await user.completion('install fish --shell zsh')).stderr).to.include('not both fish and zsh');
  });

  for (const [shell, title] of Object.entries({
    powershell: 'PowerShell 7 (pwsh)',
    nushell: 'Nushell (nu)',
    zsh: 'zsh',
  })) {
    it(`promises nothing if ${title} is missing`, async () => {
      const user = userWithTool();
      user.env.PATH = `${user.bin}:${folderWith({ node: { link: process.execPath } })}`;
      expect((await user.completion(`install --shell ${shell}`)).stdout)
        .to.include(`TAB cannot work yet. ${title} is not installed`)
        .and.not.include('TAB will complete');
    });
  }

  it('works when compinit comes after the block', async () => {
    const user = userWithTool({ '.zshrc': '' });
    await user.completion('install --shell zsh');
    appendFileSync(join(user.home, '.zshrc'), `${COMPINIT} -C\n`);
    expect(await user.firstTab('zsh')).to.equal('tool select ');
  });

  it('works when a stale dump has the right number of files', async () => {
    const user = userWithTool({ '.zshrc': `fpath+=~/fn; ${COMPINIT}\n`, 'fn/_old': '#compdef old' });
    await user.firstTab('zsh');
    rmSync(join(user.home, 'fn/_old'));
    await user.completion('install --shell zsh');
    expect(await user.firstTab('zsh')).to.equal('tool select ');
  });

  for (const shell of ALL_SHELLS) {
    it(`finds that it was typed in ${shell}, whatever SHELL says`, async () => {
      const user = userWithTool({ '.zshrc': '' }, { SHELL: shell === 'zsh' ? '/bin/bash' : '/bin/zsh' });
      const said = await user.inShell(shell, (session) =>
        session.run("sh -c 'tool completion install --dry-run; true'"),
      );
      expect(said).to.include(`Using ${shell}, the shell that you are in`);
    });
  }

  it('leaves an rc file in UTF-16 as it is', async () => {
    const content = Buffer.from('\ufeffA=1\n', 'utf16le');
    const user = userWithTool({ '.bashrc': content });
    expect((await user.completion('install --shell bash')).stderr).to.include('~/.bashrc is UTF-16');
    expect(user.readIfAny('.bashrc')).to.equal(content.toString('latin1'));
  });

  it('keeps a linked rc file a link, with its mode', async () => {
    const user = userWithTool({ 'dotfiles/bashrc': 'A=1\n', '.bashrc': { link: 'dotfiles/bashrc' } });
    chmodSync(join(user.home, 'dotfiles/bashrc'), 0o640);
    await user.completion('install --shell bash');
    expect(user.read('dotfiles/bashrc')).to.include('tabrule: tool');
    expect(lstatSync(join(user.home, '.bashrc')).isSymbolicLink()).to.equal(true);
    expect(statSync(join(user.home, '.bashrc')).mode & 0o777).to.equal(0o640);
  });

  it('empties an rc file that it made, if that has moved behind a link', async () => {
    const user = userWithTool();
    await user.completion('install --shell bash');
    renameSync(join(user.home, '.bashrc'), join(user.home, 'bashrc'));
    plant(user.home, { '.bashrc': { link: 'bashrc' } });
    await user.completion('uninstall --shell bash');
    expect([user.read('.bashrc'), user.read('bashrc')]).to.deep.equal(['', '']);
  });

  it("restores the rc file after two programs' blocks go, first in and first out", async () => {
    for (const original of ['A=1', undefined]) {
      const user = userWithTool(original ? { '.bashrc': original } : {});
      for (const action of ['install', 'uninstall']) {
        for (const name of ['tool', 'other']) await user.completion(`${action} --shell bash`, name);
      }
      expect(user.readIfAny('.bashrc')).to.equal(original);
    }
  });

  it('keeps lines that were added after the block', async () => {
    const user = userWithTool({ '.bashrc': 'A=1' });
    await user.completion('install --shell bash');
    appendFileSync(join(user.home, '.bashrc'), 'B=2\n');
    await user.completion('uninstall --shell bash');
    expect(user.read('.bashrc')).to.equal('A=1\nB=2\n');
  });

  it('does not guess where a damaged block ends', async () => {
    const damaged = '# >>> tabrule: tool >>>\nmine=1\n';
    const user = userWithTool({ '.bashrc': damaged });
    expect((await user.completion('uninstall --shell bash')).stderr).to.include(
      '~/.bashrc:1: this block has lost its last line',
    );
    expect(user.read('.bashrc')).to.equal(damaged);
  });

  it("neither overwrites nor removes another's file", async () => {
    const user = userWithTool({ [BASH_SCRIPT]: 'complete -W mine tool' });
    expect(await user.completion('install --shell bash'))
      .to.include({ exitCode: 1 })
      .and.have.property('stderr')
      .include('not written by tabrule');
    await user.completion('uninstall --shell bash');
    expect([user.readIfAny(BASH_SCRIPT), user.readIfAny('.bashrc')]).to.deep.equal([
      'complete -W mine tool',
      undefined,
    ]);
  });

  it('gives the lines to add by hand when the home is read-only', async () => {
    // Root may write anywhere, so the program gives that up once it has loaded what it needs.
    const source = `import { readdirSync } from 'node:fs';
      import { dispatcher, runCli } from 'tabrule';
      const dist = new URL('.', import.meta.resolve('tabrule'));
      for (const file of readdirSync(dist).filter((name) => /^(install|completion)/.test(name))) await import(new URL(file, dist));
      if (process.getuid() === 0) process.setuid(65534);
      await runCli(dispatcher([]), { name: 'tool' });`;
    const HOME = plant(folderWith(), { '.bashrc': '' });
    for (const [folder, mode] of [
      [join(HOME, '..'), 0o755],
      [HOME, 0o555],
    ])
      chmodSync(folder, mode);
    const program = join(projectWith({ 'tool.js': source }), 'tool.js');
    const { exitCode, stderr } = await runNode(program, ['completion', 'install', '--shell', 'bash'], {
      env: { HOME },
      cwd: HOME,
    });
    chmodSync(HOME, 0o755);
    expect(stderr)
      .to.include('permission denied')
      .and.include('Add this to ~/.bashrc by hand:\n\neval "$(tool completion bash)"');
    expect(exitCode).to.equal(1);
  });
});
