// What `install` records in a script, so that the script can tell when it is out of date and be written again.
import type { Release } from '../release/current.js';
import type { Choices } from '../shells/choices.js';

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
