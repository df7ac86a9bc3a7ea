import type { Replier } from '../callback/protocol.js';
import type { TableFormat } from '../table/table.js';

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
  readonly driver: DriverForm;
}

/** How its script is written. */
export interface ScriptForm {
  readonly runtime: readonly string[];
  /** Reads the table. A script with no table has no walker. */
  readonly walker?: string;
  /** Completes a project's own copy behind package runners, in a shell that can. */
  readonly runners?: string;
  /** Without it, the program answers every word. */
  readonly table?: TableFormat;
  /** Variables that only this shell's script has. */
  readonly data?: Readonly<Record<string, readonly string[]>>;
  /** A line that must come before all others. */
  firstLine?(name: string): string;
  /** Code that must run before the script's variables are set. */
  prologue?(names: readonly string[]): string;
  /** Makes the whole script of its variables and its code, if they do not simply follow each other. */
  assemble?(variables: string, code: string, id: string): string;
  assign(variable: string, values: readonly string[]): string;
  /** The same for the blocks of a table, if they need more: they are numbered from 1. */
  assignBlocks?(variable: string, blocks: readonly string[]): string;
  /** How to ask the real walker, with no terminal, whether it answers COMP_LINE. It prints `table` or `callback`. */
  readonly trial?: { readonly args: readonly string[]; code(id: string): string };
}

/** What a shell reported. `finished` is missing if its rc file hung, or replaced it by another program. */
export type Facts = Readonly<Partial<Record<string, string>>>;

/** Code that reports facts, and the arguments that start the shell on it. */
export interface Probe {
  readonly args: readonly string[];
  readonly code: string;
}

/** Where a script goes. */
export interface Places {
  readonly script: string;
  /** Other files in which an earlier install, under other settings, may have put it. */
  readonly elsewhere: readonly string[];
  readonly rcFile: string;
  /** The lines that make the shell load the script, if it can need any. */
  readonly rcLines?: string;
  /** `perhaps` is for a shell that must be tried. */
  readonly loadsByItself: 'yes' | 'perhaps' | 'no';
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
  /** Reports how it would complete $TABRULE_NAME. */
  readonly probe: Probe;
  /** A script for package runners must load at every start, since their names do not lead to it. */
  places(name: string, facts: Facts, runners: boolean): Places;
  /** Whether these arguments make it run something and exit, if the rule of the POSIX shells does not tell. */
  runsScript?(args: readonly string[]): boolean;
  /** The findings that only this shell has. */
  examine?(examination: Examination): Promise<Finding[]>;
  /** A later completion of a command replaces an earlier one, and does not add to it. */
  readonly lastWins: boolean;
}

/** What the driver presses to move to the start, move left, empty the line, run it, get a signal and read the line. */
export type DriverKeys = Readonly<Record<'start' | 'left' | 'kill' | 'enter' | 'signal' | 'line', string>>;

/** How tests drive it on a pseudo-terminal. */
export interface DriverForm {
  readonly args: readonly string[];
  /** More arguments, which make it run the prelude's file after its rc file. Without them, `source` is typed. */
  runsFirst?(prelude: string): readonly string[];
  /** The ending that it demands of the prelude's file. */
  readonly extension?: string;
  /** The keys that the prelude binds, if it cannot bind Ctrl-X and a letter. */
  readonly keys?: DriverKeys;
  /**
   * For a shell that runs a key's code only outside its line editor, and so drops a listing and the keys typed ahead.
   * A new prompt then follows its signal, and this matches what it writes to draw the line once.
   */
  readonly redraw?: RegExp;
  /** How to get it, if the system's packages do not have it. */
  readonly source?: string;
  /** From the home folder. */
  readonly rcFile: string;
  /** Binds the keys that the driver presses. */
  readonly prelude: string;
  /** What an rc file needs before any completion. */
  readonly basics?: string;
  /** What a new home and its environment need for a quiet start. */
  readonly folders?: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
  /** The keys that make it list, if the first TAB has not. */
  readonly listKeys: string;
  /** What it shows in place of an empty listing. */
  readonly emptyListing?: string;
  /** It goes on to a second prompt when a line is incomplete. */
  readonly continuesLines: boolean;
  /** Code that makes a command exist, for a shell that completes no other. */
  standIn?(name: string): string;
}
