import type { Variables } from '../line/lex.js';

/** What a script, or someone at a prompt, asks for. docs/protocol.md describes each part. */
export interface Request {
  /** The line up to the cursor. */
  readonly text: string;
  /** The line after it. */
  readonly afterCursor: string;
  /** Its settings: from the environment, or in version 1 from the flags after `complete`. */
  readonly flags: ReadonlyMap<string, string>;
  readonly variables: Variables;
}

function upToCursor(line: string, env: NodeJS.ProcessEnv): string {
  if (!env.COMP_POINT || !/^\d+$/.test(env.COMP_POINT)) return line;
  const point = Number(env.COMP_POINT);
  const characters = Array.from(line);
  const locale = [env.LC_ALL, env.LC_CTYPE, env.LANG].find(Boolean);
  const countsBytes = locale === 'C' || locale === 'POSIX' || point > characters.length;
  return countsBytes ? Buffer.from(line).subarray(0, point).toString() : characters.slice(0, point).join('');
}

/** The flag that holds the line after the cursor, as scripts spell it. */
export const AFTER_CURSOR = 'later';

const SETTINGS = [
  'PROTOCOL',
  'FORMAT',
  'SHELL',
  'FINGERPRINT',
  'CONFIRM',
  'INSTALLED',
  'RENEW',
  'BARE',
  'AFRESH',
  'FINAL',
  'GUARDED',
  'TYPE',
  'COLUMNS',
  'BREAKS',
  'LATER',
  'VARIABLE',
];
const OF_THE_SHELL = ['COMP_LINE', 'COMP_POINT', 'COMP_TYPE', 'COMP_KEY', 'COMP_WORDS', 'COMP_CWORD'];

/** A program that starts itself again may have respelt `--name=value` as two words. */
function flagsIn(args: readonly string[]): Map<string, string> {
  const flags = new Map<string, string>();
  args.forEach((flag, at) => {
    const equals = flag.indexOf('=');
    if (!flag.startsWith('--')) return;
    if (equals > 0) flags.set(flag.slice(2, equals), flag.slice(equals + 1));
    else if (args[at + 1]?.startsWith('--') === false) flags.set(flag.slice(2), args[at + 1] ?? '');
  });
  return flags;
}

/** Reads the request, and takes it out of the environment so that no child of a provider thinks it is being asked. */
export function takeRequest(args: readonly string[], env: NodeJS.ProcessEnv): Request {
  const line = env.COMP_LINE ?? '';
  const text = upToCursor(line, env);
  const flags = flagsIn(args);
  for (const name of SETTINGS) {
    const value = env[`TABRULE_${name}`];
    if (value) flags.set(name.toLowerCase(), value);
    Reflect.deleteProperty(env, `TABRULE_${name}`);
  }
  for (const name of OF_THE_SHELL) Reflect.deleteProperty(env, name);
  const shellVariable = flags.get('variable');
  const variables: Variables = (name) => {
    if (shellVariable?.startsWith(`${name}=`)) return shellVariable.slice(name.length + 1);
    return Object.hasOwn(env, name) ? env[name] : undefined;
  };
  return { text, afterCursor: flags.get(AFTER_CURSOR) ?? line.slice(text.length), flags, variables };
}

/** The variables that make the same request of another process. */
export function environmentFor({ text, flags }: Request): Record<string, string> {
  const settings = SETTINGS.map((name) => [`TABRULE_${name}`, flags.get(name.toLowerCase()) ?? ''] as const);
  return { ...Object.fromEntries(settings), COMP_LINE: text };
}
