import { accessSync, constants, existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, isAbsolute, join } from 'node:path';
import zshBlock from '../../completions/zsh/rc-block.zsh';
import { PLAIN, posixString } from '../line/quote.js';
import type { ShellName } from '../shells/names.js';
import { withoutComments } from '../shells/script.js';
import { type Facts, STARTS_AS_LOGIN } from './probe.js';

/** Where a script goes for one shell. */
export interface Places {
  readonly script: string;
  /** Other files in which an earlier install, under other settings, may have put it. */
  readonly elsewhere: readonly string[];
  readonly rcFile: string;
  /** The lines that make the shell load the script, if it can need any. */
  readonly rcLines?: string;
  readonly loadsByItself: boolean;
}

/** Folders on fpath that belong to a plugin manager or another tool, which may replace them. */
const MANAGED =
  /\/(plugins?|node_modules|\.?cache|\.oh-my-zsh(?!\/custom)|\.?(zinit|antigen|antidote|zplug|zprezto|zim|zgen\w*|asdf|linuxbrew|nix-profile))\//;

function xdg(variable: string, fallback: string, fromShell?: string): string {
  const value = fromShell ?? process.env[variable] ?? '';
  return isAbsolute(value) ? value : join(homedir(), fallback);
}

export function inHome(path: string): string | undefined {
  const home = join(homedir(), '/');
  return path.startsWith(home) ? path.slice(home.length) : undefined;
}

/** A path as a word of an rc file, which people copy between machines. */
function rcWord(path: string): string {
  const relative = inHome(path);
  return relative !== undefined && PLAIN.test(relative) ? `"$HOME/${relative}"` : posixString(path);
}

function canCreateIn(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ENOENT' && canCreateIn(dirname(folder));
  }
}

/** Whether a profile sources ~/.bashrc. A comment, a message or a file such as .bashrc.local does not count. */
function readsBashrc(profile: string): boolean {
  const code = profile.replace(/\\\n/g, '').replace(/\\.|'[^']*'|"(?:\\.|[^"\\])*"|(?<![^\s;])#.*/g, (part) =>
    // Of a quoted text, only a single word can be the file's name.
    /^#|\s/.test(part) ? '' : part.replace(/["']/g, ''),
  );
  const sourced = code.matchAll(
    /(?:^|[;&|{()]|\b(?:then|else|do|builtin|command) )[ \t]*\\?(?:source|\.)[ \t]+([^\s;&|)]+)/gm,
  );
  const bashrc = /(^|[\s=/])\.(\{(\S*,)?)?bashrc(?![\w./-])/;
  // A variable may stand for it, as in a loop over files.
  const inVariable = (code.match(/(\w=|\bfor \w+ in )[^;\n]*/g) ?? []).some((words) => bashrc.test(words));
  return Array.from(sourced).some(([, file = '']) => bashrc.test(file) || (inVariable && /\$\{?\w+\}?$/.test(file)));
}

function bashRcFile(): string {
  const bashrc = join(homedir(), '.bashrc');
  if (!STARTS_AS_LOGIN) return bashrc;
  const profile = ['.bash_profile', '.bash_login', '.profile'].map((name) => join(homedir(), name)).find(existsSync);
  if (profile === undefined) return join(homedir(), '.bash_profile');
  return readsBashrc(readFileSync(profile, 'latin1')) ? bashrc : profile;
}

function bashPlaces(name: string, facts: Facts): Places {
  const standard = join(xdg('XDG_DATA_HOME', '.local/share', facts.dataHome), 'bash-completion');
  const chosen = (facts.userFolder ?? process.env.BASH_COMPLETION_USER_DIR)?.split(':').find(isAbsolute);
  const script = join(chosen ?? standard, 'completions', name);
  return {
    script,
    elsewhere: [join(standard, 'completions', name)],
    rcFile: bashRcFile(),
    rcLines: `if [ -n "\${BASH_VERSION-}" ] && [ -r ${rcWord(script)} ]; then . ${rcWord(script)}; fi`,
    loadsByItself: facts.loadsOnDemand !== undefined,
  };
}

function zshPlaces(name: string, facts: Facts): Places {
  const rcFolder = facts.zdotdir ?? (process.env.ZDOTDIR || homedir());
  const dataHome = xdg('XDG_DATA_HOME', '.local/share', facts.dataHome);
  const own = join(dataHome, 'tabrule/zsh');
  const isUsers = (folder: string): boolean =>
    [homedir(), rcFolder, dataHome].some((base) => folder.startsWith(join(base, '/'))) && folder !== own;
  const foldersIn = (fpath = ''): string[] => fpath.split('\n').filter(isUsers);

  const usable = foldersIn(facts.fpath).filter((folder) => !MANAGED.test(`${folder}/`) && canCreateIn(folder));
  const suitable = usable.find((folder) => /completion|site-functions|zfunc/.test(basename(folder))) ?? usable[0];
  const folder = suitable ?? own;
  const script = join(folder, `_${name}`);
  return {
    script,
    elsewhere: [own, ...foldersIn(facts.finalFpath)].map((other) => join(other, `_${name}`)),
    rcFile: join(rcFolder, '.zshrc'),
    rcLines: withoutComments(zshBlock).replace('SCRIPT', () => rcWord(script)),
    // With -C, compinit trusts its dump and would never see a new file.
    loadsByItself: suitable !== undefined && !/ -[a-zA-Z]*C/.test(facts.compinit ?? ''),
  };
}

function fishPlaces(name: string): Places {
  const folder = join(xdg('XDG_CONFIG_HOME', '.config'), 'fish');
  const script = join(folder, 'completions', `${name}.fish`);
  return { script, elsewhere: [], rcFile: join(folder, 'config.fish'), loadsByItself: true };
}

export function placesFor(shell: ShellName, name: string, facts: Facts): Places {
  return { bash: bashPlaces, zsh: zshPlaces, fish: fishPlaces }[shell](name, facts);
}
