import { existsSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { execaSync } from 'execa';
import { openShell as open } from 'tabrule/testing';
import { folderWith, ROOT } from './folders.js';
import { TABRULE } from './run.js';

export const SHELLS = ['bash', 'zsh', 'fish'];
/** The shells that `scripts/test --all-shells` adds. They have no table, and no script of format 1. */
export const MORE_SHELLS = process.env.TABRULE_ALL_SHELLS ? ['nushell', 'powershell'] : [];
export const ALL_SHELLS = [...SHELLS, ...MORE_SHELLS];

/**
 * Nushell's `config` and `data` folders, from the home, since they differ from system to system. In a variable's value,
 * `~` stands for the home. Both are empty unless Nushell is under test.
 */
export function nushellFolders(variables = {}) {
  if (!MORE_SHELLS.includes('nushell')) return { config: '', data: '' };
  const HOME = folderWith();
  const own = Object.entries(variables).map(([name, value]) => [name, value.replace('~', HOME)]);
  const { stdout } = execaSync(
    process.env.NU_UNDER_TEST ?? 'nu',
    ['--no-config-file', '--commands', '[$nu.default-config-dir $nu.data-dir] | to json'],
    { env: { HOME, PATH: process.env.PATH, ...Object.fromEntries(own) }, extendEnv: false },
  );
  const [config, data] = JSON.parse(stdout).map((folder) => relative(HOME, folder));
  return { config, data };
}

export const RC_FILE = {
  bash: '.bashrc',
  zsh: '.zshrc',
  fish: '.config/fish/config.fish',
  nushell: join(nushellFolders().config, 'config.nu'),
  powershell: '.config/powershell/Microsoft.PowerShell_profile.ps1',
};
export const COMPINIT = 'autoload -Uz compinit; compinit -u -D\n';
export const FARM = join(ROOT, 'test/programs/farm.js');

/** In seconds. A wait ends when the shell answers, so this is only for a test that hangs, however busy the machine is. */
export const PATIENCE = Number(process.env.TABRULE_PATIENCE ?? 120);

const openShell = (name, settings) => open(name, { timeoutSeconds: PATIENCE, ...settings });

const BASH = process.env.BASH_UNDER_TEST ?? 'bash';
/** Whether the bash under test is before 4, as that of macOS is. docs/shells.md has its limits. */
export const IS_OLD_BASH = Number(execaSync(BASH, ['-c', 'echo $BASH_VERSINFO']).stdout) < 4;

export const isOldBash = (shell) => shell === 'bash' && IS_OLD_BASH;

export function loadBashCompletion() {
  // An old bash cannot parse version 2. Homebrew keeps 1.3 for it in etc.
  const folders = [...(IS_OLD_BASH ? [] : ['/usr/share/bash-completion']), '/opt/homebrew/etc', '/usr/local/etc'];
  const file = folders.map((folder) => `${folder}/bash_completion`).find(existsSync);
  if (!file) throw new Error('the bash-completion package is not installed. scripts/test installs it');
  return `. ${file}`;
}

/** Opens a shell before the tests of a `describe`, and closes it after them. Gives a stand-in for the session. */
export function useShell(name, settings) {
  let session;
  before(async () => (session = await openShell(name, typeof settings === 'function' ? settings() : settings)));
  after(() => session?.close());
  return new Proxy(
    {},
    { get: (_, key) => (typeof session[key] === 'function' ? session[key].bind(session) : session[key]) },
  );
}

export async function withShell(name, settings, action) {
  const session = await openShell(name, settings);
  try {
    return await action(session);
  } finally {
    await session.close();
  }
}

/** Sets what `farm pick` offers. */
export function provide(shell, values) {
  writeFileSync(join(shell.home, 'values.json'), JSON.stringify(values));
}

export function exportLine(name, variable, value) {
  if (name === 'nushell') return `$env.${variable} = '${value}'`;
  if (name === 'powershell') return `$env:${variable} = '${value}'`;
  return name === 'fish' ? `set -gx ${variable} '${value}'` : `export ${variable}='${value}'`;
}

export function wordsOf(listing) {
  return listing.split(/\s+/).filter(Boolean);
}

/** The command that loads a program's script. Nushell reads it only when it starts. */
export function sourceLine(name, program, flags = '') {
  const command = `${program} completion ${name} ${flags}`;
  const autoload = '($nu.data-dir)/vendor/autoload';
  if (name === 'nushell') return `mkdir ${autoload}; ${command} | save -f ${autoload}/${program}.nu`;
  if (name === 'powershell') return `${command} | Out-String | Invoke-Expression`;
  return name === 'fish' ? `${command} | source` : `eval "$(${command})"`;
}

/** Opens a shell that has loaded the script for a definition file. */
export function withDefinition(name, file, { flags = '', ...settings }, action) {
  const load = (name === 'zsh' ? COMPINIT : '') + sourceLine(name, 'tabrule', `--from '${file}' ${flags}`);
  return withShell(name, { program: TABRULE, load, ...settings }, action);
}

/** The commands that load a program's script into a running shell. */
export function loadLines(name, program) {
  const line = sourceLine(name, program);
  return name === 'nushell' ? [line, `source ($nu.data-dir + '/vendor/autoload/${program}.nu')`] : [line];
}

export const showsHints = (name) => name === 'bash' || name === 'zsh';
