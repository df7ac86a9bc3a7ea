import { type Program, serve } from '../complete/serve.js';
import { repliers } from '../shells/repliers.js';

export function isCallback(argv: readonly string[]): boolean {
  return argv[0] === 'complete' && process.env.COMP_LINE !== undefined;
}

/** Carries out `complete` or `completion`, and exits: a timer of the program must not keep the shell waiting. */
export async function serveCompletion(program: Program, argv: readonly string[]): Promise<never> {
  if (isCallback(argv)) return serve(argv.slice(1), program, repliers);
  const { runCompletion } = await import('./completion.js');
  process.exit(await runCompletion(program, argv));
}
