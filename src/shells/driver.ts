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
