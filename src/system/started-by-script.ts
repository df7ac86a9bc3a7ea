/** Whether a completion script started this process. That can be told until the request is taken. */
export function startedByScript(): boolean {
  const { argv, env } = process;
  const isForShell = (word: string): boolean => /^--shell=(?!(plain|name|commands)$)/.test(word);
  return env.COMP_LINE !== undefined && argv[2] === 'complete' && argv.some(isForShell);
}
