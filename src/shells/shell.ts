import type { Replier } from '../callback/service.js';
import type { TableFormat } from '../table/table.js';
import type { Choices } from './choices.js';

/** A shell. This much is loaded at every TAB. */
export interface Shell extends Replier {
  /** Loads all that a callback can do without. */
  tools(): Promise<ShellTools>;
}

export interface ShellTools {
  readonly name: string;
  /** The command that starts it, if that is not its name. */
  readonly command?: string;
  /** What messages call it, if its name could mislead. */
  readonly title?: string;
  /** Quotes an argument, if it does not read the quotes of sh. */
  readonly quote?: (text: string) => string;
  /** The line that loads the script which a command prints for a program. */
  loadLine(command: string, program: string): string;
  readonly script: ScriptForm;
  readonly setup: SetupForm;
}

/** The pieces of one script. */
export interface ScriptParts {
  readonly id: string;
  /** Assigns the stamp and the names. */
  readonly label: string;
  /** Assigns all else. */
  readonly variables: string;
  readonly code: string;
  readonly registration: string;
  /** Such a script should put off all but its registration until the first TAB. */
  readonly isInstalled: boolean;
}

/** How its script is written. */
export interface ScriptForm {
  readonly runtime: readonly string[];
  /** Reads the table. A script with no table has no walker. */
  readonly walker?: string;
  /** Completes a project's own copy behind package runners, in a shell that can. */
  readonly runners?: string;
  /** Tells the shell of the script, if that can be done before the rest is loaded. */
  readonly register?: string;
  /** What that needs more, for package runners. */
  readonly dispatcher?: string;
  /** Without it, the program answers every word. */
  readonly table?: TableFormat;
  /** Variables that only this shell's script has. */
  data?(): Readonly<Record<string, readonly string[]>>;
  /** A line that must come before all others. */
  firstLine?(name: string): string;
  /** Code that must run before the script's variables are set. */
  prologue?(names: readonly string[], isInstalled: boolean): string;
  /** Puts the script together, if its variables and its code do not simply follow each other. */
  assemble?(parts: ScriptParts): string[];
  readonly assign: (variable: string, values: readonly string[]) => string;
  /** The same for paths, of which those in the home must follow it. Only a script with a table watches any. */
  readonly assignPaths?: (variable: string, paths: readonly string[]) => string;
  /** The same for the blocks of a table, if they need more: they are numbered from 1. */
  readonly assignBlocks?: (variable: string, blocks: readonly string[]) => string;
  /** How to ask the real walker, with no terminal, whether it answers COMP_LINE. It prints `table` or `callback`. */
  readonly trial?: { readonly args: readonly string[]; code(id: string): string };
}

/** What a shell reported. `finished` is missing if its rc file hung, or replaced it by another program. */
export type Facts = Readonly<Partial<Record<string, string>>>;

/** Code that reports facts, and the arguments that start the shell on it. */
export interface Probe {
  readonly args: (isLogin: boolean) => readonly string[];
  readonly code: string;
}

/** How one block of the rc file loads all the programs that `tabrule add` has installed. */
export interface Sharing {
  /** The lines of that block, which are the same on every machine. */
  readonly rcLines: string;
  /** The files that they read. A program is listed in the first. */
  readonly lists: readonly [string, ...string[]];
  /** What loads this program's script there. */
  readonly line: string;
}

/** Where a script goes. */
export interface Places {
  readonly script: string;
  /** Other files in which an earlier install, under other settings, may have put it. */
  readonly elsewhere: readonly string[];
  readonly rcFile: string;
  /** The files that a login shell would read in its place, of which it reads only the first. */
  readonly profiles?: readonly string[];
  /** Small files in the shell's own folders, which load the script when it is needed. */
  readonly loaders?: readonly { readonly file: string; readonly code: string }[];
  /** Files in which the shell remembers that it has seen a loader. It makes them again if they are gone. */
  readonly dumps?: readonly string[];
  /** A file that scripts make for themselves. It goes with the last block of the rc file. */
  readonly cache?: string;
  /** The lines that make the shell load the script, if it can need any. */
  readonly rcLines?: string;
  /** What takes their place for an added program. */
  readonly sharing?: Sharing;
  /** It should load the script without those lines. `install` tries whether it does. */
  readonly loadsByItself: boolean;
}

/** A finding with a fix is a problem. */
export interface Finding {
  readonly text: string;
  readonly fix?: string;
}

/** What `doctor` has learnt of a new shell. */
export interface Examination {
  readonly facts: Facts;
  readonly rcFile: string;
  /** The command that installs the script. */
  readonly install: string;
  /** When the shell was started. */
  readonly started: number;
  readonly startAgain: () => Promise<unknown>;
}

/** What install, uninstall and doctor need of it. */
export interface SetupForm {
  /** Reports where the shell looks for completions. */
  readonly placesProbe?: Probe;
  /** Reports how it would complete $TABRULE_NAME. With $TABRULE_BRIEF, it leaves out whatever takes time. */
  readonly probe: Probe;
  places(name: string, facts: Facts, choices: Choices): Places;
  /** The lines that stand where the shell looks for a script, if the script itself lies in the data folder. */
  loader?(name: string): string;
  /** Whether these arguments make it run something and exit, if the rule of the POSIX shells does not tell. */
  readonly runsScript?: (args: readonly string[]) => boolean;
  /** It loads no completion for a command that it does not find. */
  readonly needsCommand?: true;
  /** The findings that only this shell has. */
  examine?(examination: Examination): Promise<Finding[]>;
  /** What comes of two completions for one command: the one loaded last wins, both are offered, or neither is sure. */
  readonly ofTwo: 'last' | 'both' | 'either';
}
