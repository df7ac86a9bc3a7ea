import { plainReplier } from '../callback/plain-reply.js';
import { type Program, type Responder, responderFor, serve } from '../callback/serve.js';
import { SHELL_NAMES, shells } from '../shells/index.js';

/** By the value of `--shell`. The last two serve `tabrule snapshot`. */
const responders = new Map<string, Responder>([
  ...SHELL_NAMES.map((name) => [name, responderFor(shells[name])] as const),
  ['plain', responderFor(plainReplier)],
  ['name', (_, { name }) => Promise.resolve([name])],
  ['commands', async (_, program) => (await import('./command-lines.js')).commandLines(program)],
]);

export function isCallback(argv: readonly string[]): boolean {
  return argv[0] === 'complete' && process.env.COMP_LINE !== undefined;
}

/** Carries out `complete` or `completion`, and exits: a timer of the program must not keep the shell waiting. */
export async function serveCompletion(program: Program, argv: readonly string[]): Promise<never> {
  if (isCallback(argv)) return serve(argv.slice(1), program, responders);
  const { runCompletion } = await import('./completion.js');
  process.exit(await runCompletion(program, argv));
}
