import type { Variables } from '../line/lex.js';

/** What a script, or someone at a prompt, asks for. docs/protocol.md describes each part. */
export interface Request {
  /** The line up to the cursor. */
  readonly text: string;
  /** Each `--name=value` after `complete`. */
  readonly flags: ReadonlyMap<string, string>;
  readonly variables: Variables;
}

function upToCursor(line: string, env: NodeJS.ProcessEnv): string {
  if (!/^\d+$/.test(env.COMP_POINT ?? '')) return line;
  const point = Number(env.COMP_POINT);
  const characters = Array.from(line);
  const locale = [env.LC_ALL, env.LC_CTYPE, env.LANG].find(Boolean);
  const countsBytes = locale === 'C' || locale === 'POSIX' || point > characters.length;
  return countsBytes ? Buffer.from(line).subarray(0, point).toString() : characters.slice(0, point).join('');
}

/** Reads the request, and takes it out of the environment so that no child of a provider thinks it is being asked. */
export function takeRequest(args: readonly string[], env: NodeJS.ProcessEnv): Request {
  const text = upToCursor(env.COMP_LINE ?? '', env);
  const flags = new Map<string, string>();
  for (const flag of args) {
    const equals = flag.indexOf('=');
    if (flag.startsWith('--') && equals > 0) flags.set(flag.slice(2, equals), flag.slice(equals + 1));
  }
  const shellVariable = env.TABRULE_VARIABLE;
  for (const name of [
    'COMP_LINE',
    'COMP_POINT',
    'COMP_TYPE',
    'COMP_KEY',
    'COMP_WORDS',
    'COMP_CWORD',
    'TABRULE_VARIABLE',
  ]) {
    Reflect.deleteProperty(env, name);
  }
  const variables: Variables = (name) => {
    if (shellVariable?.startsWith(`${name}=`)) return shellVariable.slice(name.length + 1);
    return Object.hasOwn(env, name) ? env[name] : undefined;
  };
  return { text, flags, variables };
}
