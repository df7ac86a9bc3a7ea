/** The version of the scripts. From 3 on they say it, and may then be sent blocks that earlier ones do not know. */
export const SCRIPT_FORMAT = 5;

/** Whether a completion script started this process. That can be told until the request is taken. */
export function startedByScript(): boolean {
  const { argv, env } = process;
  if (env.COMP_LINE === undefined || argv[2] !== 'complete') return false;
  return (
    env.TABRULE_SHELL !== undefined ||
    argv.some((word) => /^--shell=(?!(plain|name|commands|warnings|explain|snapshot)$)/.test(word))
  );
}
