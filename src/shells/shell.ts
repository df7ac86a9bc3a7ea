import type { Replier } from '../callback/protocol.js';
import type { TableFormat } from '../table/table.js';

/** A shell. This much is loaded at every TAB. */
export interface Shell extends Replier {
  /** Loads all that a callback can do without. */
  tools(): Promise<ShellTools>;
}

export interface ShellTools {
  readonly name: string;
  /** The line that loads the script which a command prints. */
  loadLine(command: string): string;
  readonly script: ScriptForm;
  readonly setup: SetupForm;
  readonly driver: DriverForm;
}

/** How its script is written. */
export interface ScriptForm {
  readonly runtime: readonly string[];
  /** Reads the table. A script with no table has no walker. */
  readonly walker: string;
  /** Completes a project's own copy behind package runners, in a shell that can. */
  readonly runners?: string;
  readonly table: TableFormat;
  /** Variables that only this shell's script has. */
  readonly data?: Readonly<Record<string, readonly string[]>>;
  /** A line that must come before all others. */
  firstLine?(name: string): string;
  /** Code that must run before the script's variables are set. */
  prologue?(names: readonly string[]): string;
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
  /** The findings that only this shell has. */
  examine?(examination: Examination): Promise<Finding[]>;
  /** A later completion of a command replaces an earlier one, and does not add to it. */
  readonly lastWins: boolean;
}

/** How tests drive it on a pseudo-terminal. */
export interface DriverForm {
  readonly args: readonly string[];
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
  /** It goes on to a second prompt when a line is incomplete. */
  readonly continuesLines: boolean;
  /** Code that makes a command exist, for a shell that completes no other. */
  standIn?(name: string): string;
}
