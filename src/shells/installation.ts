// What `install` records in a script, so that the script can tell when it is out of date and be written again.
import type { Release } from '../release/current.js';

/** What the user chose for a script. */
export interface Choices {
  /** Other commands that complete the same way. */
  readonly aliases?: readonly string[] | undefined;
  /** Also complete a project's own copy behind npx and its kin. */
  readonly runners?: boolean | undefined;
  /** False to list words without their descriptions. */
  readonly descriptions?: boolean | undefined;
}

export interface Installation extends Choices {
  readonly id: string;
  readonly main: string | undefined;
  readonly modules?: readonly string[] | undefined;
}

const MARK = '# installed: ';

/** The comment that marks a script as installed. It is ASCII, so that no shell sees a line end in it. */
export function installationLine({ id, files: [main], modules }: Release, choices: Choices): string {
  const escaped = (it: string): string => `\\u${it.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return MARK + JSON.stringify({ id, main, ...choices, modules }).replace(/[^ -~]/g, escaped);
}

/** The command that a script is for. That may be another name of the program than its own. */
export function nameIn(script: string): string | undefined {
  return /^# \w+ completion for (\S+), written by tabrule /m.exec(script.split('\n', 2).join('\n'))?.[1];
}

export function installationIn(script: string): Installation | undefined {
  const line = script.split('\n', 3).find((it) => it.startsWith(MARK));
  try {
    return line === undefined ? undefined : (JSON.parse(line.slice(MARK.length)) as Installation);
  } catch {
    return undefined;
  }
}

/** Whether the shell must know of the script from its start, since other names than the program's lead to it. */
export function hasOtherNames({ aliases = [], runners = false }: Choices): boolean {
  return runners || aliases.length > 0;
}
