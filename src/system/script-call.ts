/** The version of the scripts. From 3 on they say it, and may then be sent blocks that earlier ones do not know. */
export const SCRIPT_FORMAT = 5;

/** How every script ends its call. A program that starts itself again may have respelt the flags. */
const CALL = /^complete( --(from|name)[= ].*)? --shell[= ]\w+ --protocol[= ]\d/;

/**
 * Whether the arguments are a call for completions, which must never reach a handler. A wrapper may have dropped the
 * variables, or put options in front. The variables are read last, since Deno lets a program do that only by a flag.
 */
export function isCallback(argv: readonly string[]): boolean {
  const at = argv.indexOf('complete');
  if (at < 0) return false;
  const isScripts = CALL.test(argv.slice(at).join(' '));
  if (at === 0) return isScripts || process.env.COMP_LINE !== undefined;
  if (!isScripts || !argv[0]?.startsWith('-')) return false;
  // This program may be what starts the one that is being completed, as in: tool -q exec other complete ...
  const nameOf = (word: string): string => word.slice(word.lastIndexOf('/') + 1);
  const completed = nameOf(process.env.COMP_LINE?.split(' ', 1)[0] ?? '');
  return !argv.slice(0, at).some((word) => nameOf(word) === completed);
}

/** Why such a call cannot be answered, if a wrapper has spoilt it. */
export function wrapperFault(argv: readonly string[]): string | undefined {
  if (argv[0] !== 'complete') return 'a wrapper puts its own words in front of "complete", which must come first';
  if (process.env.COMP_LINE === undefined)
    return 'a wrapper does not pass on the variable COMP_LINE, which holds the line';
  return undefined;
}

/** Whether a completion script started this process. That can be told until the request is taken. */
export function startedByScript(): boolean {
  const { argv, env } = process;
  if (argv[2] !== 'complete' || env.COMP_LINE === undefined) return false;
  return (
    env.TABRULE_SHELL !== undefined ||
    argv.some((word) => /^--shell=(?!(plain|name|commands|warnings|explain|snapshot)$)/.test(word))
  );
}
