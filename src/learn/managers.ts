// What tabrule knows of version managers, whose shims must find their programs from a scratch home.
import { copyFileSync, existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { realPath } from '../system/real-path.js';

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

/** The parts of the home that a variable can move. The program does not get these variables. */
const MOVABLE = { XDG_CACHE_HOME: '.cache/', XDG_CONFIG_HOME: '.config/', XDG_DATA_HOME: '.local/share/' };

function placeOf(folder: string): string {
  for (const [name, part] of Object.entries(MOVABLE)) {
    const moved = process.env[name];
    if (moved && folder.startsWith(part)) return resolve(moved, folder.slice(part.length));
  }
  return join(homedir(), folder);
}

/** The variables that tell the managers of their folders. */
export function managerVariables(): Record<string, string> {
  const folders = Object.entries(MANAGERS).map(([name, it]) => [name, process.env[name] ?? placeOf(it)] as const);
  return Object.fromEntries(folders.filter(([, folder]) => existsSync(folder)));
}

export function isManaged(command: string): boolean {
  return Object.values(managerVariables()).some((folder) => command.startsWith(`${folder}/`));
}

function namesIn(folder: string): string[] {
  return existsSync(join(homedir(), folder)) ? readdirSync(join(homedir(), folder)) : [];
}

/** Whether the command, or the file that it is a link to, lies in a folder of the home. */
function liesIn(command: string, folder: string): boolean {
  const path = join(homedir(), folder);
  return command.startsWith(`${path}/`) || (realPath(command) ?? '').startsWith(`${realPath(path) ?? path}/`);
}

/** Python finds the packages of `pip install --user` through the home. Its framework builds for macOS use ~/Library. */
function pythonFoldersOf(command: string): string[] {
  const local = liesIn(command, '.local/bin') ? namesIn('.local/lib').filter((name) => /^python\d/.test(name)) : [];
  const framework = namesIn('Library/Python').filter((version) => liesIn(command, `Library/Python/${version}/bin`));
  return [...local.map((name) => `.local/lib/${name}`), ...framework.map((version) => `Library/Python/${version}/lib`)];
}

/** A shim may look for its program through $HOME, so its manager's folder and the choice of versions appear there. */
export function admitManagerOf(command: string, home: string): void {
  const versions = join(homedir(), '.tool-versions');
  if (existsSync(versions)) copyFileSync(versions, join(home, '.tool-versions'));
  const isIn = (folder: string): boolean => command.startsWith(join(homedir(), folder, '/'));
  for (const folder of [...pythonFoldersOf(command), ...Object.values(MANAGERS).filter(isIn)]) {
    mkdirSync(dirname(join(home, folder)), { recursive: true });
    symlinkSync(join(homedir(), folder), join(home, folder));
  }
}
