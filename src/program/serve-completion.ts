import type { Program } from '../callback/program.js';
import type { Questions } from '../callback/protocol.js';
import { serve } from '../callback/serve.js';
import { allWarnings } from '../rules/check/warnings.js';
import { shells } from '../shells/index.js';

/** These serve `tabrule snapshot` and `tabrule explain`. */
const questions: Questions = {
  name: ({ name }) => [name],
  warnings: ({ root }) => allWarnings(root),
  explain: async (program, { text }) => (await import('./explain.js')).explanation(program, text),
  commands: async (program, { flags }) => {
    const lines = await (await import('./command-lines.js')).commandLines(program);
    return lines.flatMap(({ line, isFixedOnly }) => (!isFixedOnly ? line : flags.has('mixed') ? `\t${line}` : []));
  },
  snapshot: async (program, request) => {
    const warnings = await allWarnings(program.root);
    const replies = await (await import('../callback/snapshot-reply.js')).snapshotReplies(program, request);
    return [JSON.stringify({ name: program.name, warnings, replies })];
  },
};

export function isCallback(argv: readonly string[]): boolean {
  return argv[0] === 'complete' && process.env.COMP_LINE !== undefined;
}

/** Carries out `complete` or `completion`, and exits: a timer of the program must not keep the shell waiting. */
export async function serveCompletion(program: Program, argv: readonly string[]): Promise<never> {
  if (isCallback(argv)) {
    return serve(argv.slice(1), {
      program,
      shells,
      questions,
      renewalBlocks: async (request) => (await import('../setup/renew.js')).renewalBlocks(program, request),
      format1Lines: async (...given) => (await import('../format-1/index.js')).format1Lines(...given),
    });
  }
  const { runCompletion } = await import('./completion.js');
  process.exit(await runCompletion(program, argv));
}
