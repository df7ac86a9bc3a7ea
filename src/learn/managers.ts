// What tabrule knows of version managers, whose shims must find their programs from a scratch home.
import { copyFileSync, existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';

/** Where each keeps its programs in the home, if its variable does not say otherwise. */
const MANAGERS = {
  ASDF_DATA_DIR: '.asdf',
  CARGO_HOME: '.cargo',
  COREPACK_HOME: '.cache/node/corepack',
  GOENV_ROOT: '.goenv',
  JENV_ROOT: '.jenv',
  MISE_CONFIG_DIR: '.config/mise',
  MISE_DATA_DIR: '.local/share/mise',
  NODENV_ROOT: '.nodenv',
  NVM_DIR: '.nvm',
  PROTO_HOME: '.proto',
  PYENV_ROOT: '.pyenv',
  RBENV_ROOT: '.rbenv',
  RUSTUP_HOME: '.rustup',
  VOLTA_HOME: '.volta',
};

/** The variables that tell the managers of their folders. */
export function managerVariables(): Record<string, string> {
  const folders = Object.entries(MANAGERS).map(
    ([name, it]) => [name, process.env[name] ?? join(homedir(), it)] as const,
  );
  return Object.fromEntries(folders.filter(([, folder]) => existsSync(folder)));
}

export function isManaged(command: string): boolean {
  return Object.values(managerVariables()).some((folder) => command.startsWith(`${folder}/`));
}

/** Python finds the packages of `pip install --user` through the home. */
function pythonFolders(): string[] {
  const folder = join(homedir(), '.local/lib');
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names.filter((name) => /^python\d/.test(name)).map((name) => `.local/lib/${name}`);
}

/** A shim may look for its program through $HOME, so its manager's folder and the choice of versions appear there. */
export function admitManagerOf(command: string, home: string): void {
  const versions = join(homedir(), '.tool-versions');
  if (existsSync(versions)) copyFileSync(versions, join(home, '.tool-versions'));
  const isIn = (folder: string): boolean => command.startsWith(join(homedir(), folder, '/'));
  for (const folder of isIn('.local/bin') ? pythonFolders() : Object.values(MANAGERS).filter(isIn)) {
    mkdirSync(dirname(join(home, folder)), { recursive: true });
    symlinkSync(join(homedir(), folder), join(home, folder));
  }
}
