import { accessSync, constants, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import loader from '../../../completions/zsh/loader.zsh';
import placesCode from '../../../completions/zsh/places.zsh';
import probeCode from '../../../completions/zsh/probe.zsh';
import rcBlock from '../../../completions/zsh/rc-block.zsh';
import addedBlock from '../../../completions/zsh/rc-block-added.zsh';
import { posixString } from '../../line/quote.js';
import { shown } from '../../system/home.js';
import { type Choices, hasOtherNames } from '../choices.js';
import { addedLists, asInTerminal, rcWord, xdg } from '../rc-files.js';
import { loaderOf, withoutComments } from '../script.js';
import type { Examination, Facts, Finding, Places, SetupForm } from '../shell.js';

/** Folders on fpath that belong to a plugin manager or another tool, which may replace them. */
const MANAGED =
  /\/(plugins?|node_modules|\.?cache|\.oh-my-zsh(?!\/custom)|\.?(zinit|antigen|antidote|zplug|zprezto|zim|zgen\w*|asdf|linuxbrew|nix-profile))\//;

function canCreateIn(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ENOENT' && canCreateIn(dirname(folder));
  }
}

const loaderFor = (name: string): string => `#compdef ${name}\n${loaderOf('zsh', name, loader)}`;

function places(name: string, facts: Facts, choices: Choices): Places {
  const rcFolder = facts.zdotdir ?? ((!facts.finished && process.env.ZDOTDIR) || homedir());
  const dataHome = xdg('XDG_DATA_HOME', '.local/share', facts.dataHome);
  const own = join(dataHome, 'tabrule/zsh');
  const isUsers = (folder: string): boolean =>
    [homedir(), rcFolder, dataHome].some((base) => folder.startsWith(join(base, '/'))) && folder !== own;
  const foldersIn = (fpath = ''): string[] => fpath.split('\n').filter(isUsers);

  const usable = foldersIn(facts.fpath).filter((folder) => !MANAGED.test(`${folder}/`) && canCreateIn(folder));
  const suitable = usable.find((folder) => /completion|site-functions|zfunc/.test(basename(folder))) ?? usable[0];
  const script = join(own, `_${name}`);
  const word = rcWord(script);
  return {
    script,
    loaders: suitable === undefined ? [] : [{ file: join(suitable, `_${name}`), code: loaderFor(name) }],
    elsewhere: [
      ...foldersIn(facts.fpath),
      ...foldersIn(facts.finalFpath),
      join(homedir(), '.local/share/tabrule/zsh'),
    ].map((other) => join(other, `_${name}`)),
    rcFile: join(rcFolder, '.zshrc'),
    dumps: [join(rcFolder, '.zcompdump'), ...(facts.dump ? [facts.dump] : [])],
    cache: join(rcFolder, '.zcompdump-tabrule'),
    rcLines: withoutComments(rcBlock).replace('SCRIPT', () => word),
    sharing: {
      rcLines: withoutComments(addedBlock),
      lists: addedLists('zsh', facts),
      line: `if [[ -r ${word} ]]; then source ${word}; fi`,
    },
    // With -C, compinit trusts its dump and would never see a new file. Without, it only counts files to tell.
    loadsByItself: suitable !== undefined && !hasOtherNames(choices) && !/ -[a-zA-Z]*C/.test(facts.compinit ?? ''),
  };
}

/** One start may rebuild the dump with good reason, so a second start decides. */
async function examineDump({ facts: { dump }, install, started, startAgain }: Examination): Promise<Finding[]> {
  if (dump === undefined) return [];
  const written = (): number => statSync(dump, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const first = written();
  if (first < started) return [];
  await startAgain();
  if (written() === first) return [];
  const fix = `run compinit only once, after the last change to fpath. To renew tabrule's own block, run: ${install}`;
  return [{ text: `compinit rebuilds ${shown(dump)} at every start`, fix }];
}

async function examine(examination: Examination): Promise<Finding[]> {
  const { facts, rcFile, install } = examination;
  const fix = `add "autoload -Uz compinit; compinit" to ${shown(rcFile)}, or run: ${install}`;
  const compinit = facts.noCompinit ? { text: 'compinit has not run', fix } : { text: 'compinit has run' };
  return [compinit, ...(await examineDump(examination))];
}

export const zshSetup: SetupForm = {
  placesProbe: { args: (isLogin) => ['-f', ...asInTerminal(isLogin)], code: placesCode },
  probe: { args: asInTerminal, code: `emulate -R zsh; eval ${posixString(withoutComments(probeCode))}` },
  places,
  loader: loaderFor,
  examine,
  ofTwo: 'last',
};
