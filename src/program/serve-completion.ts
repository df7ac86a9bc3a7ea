import type { Program } from '../callback/program.js';
import { frameOf, PROTOCOL } from '../callback/protocol.js';
import { serve } from '../callback/serve.js';
import type { Questions } from '../callback/service.js';
import { allWarnings } from '../rules/check/warnings.js';
import { shells } from '../shells/index.js';
import { isCallback, wrapperFault } from '../system/script-call.js';
import { writeFully } from '../system/stdout.js';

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
    const { linesOf, snapshotReplies } = await import('../callback/snapshot-reply.js');
    const lines = linesOf(request);
    const replies = await snapshotReplies(program, request, lines);
    const unknown = request.flags.has('unknown')
      ? await (await import('./unknown-words.js')).unknownWords(program, lines)
      : undefined;
    return [JSON.stringify({ name: program.name, warnings, replies, unknown })];
  },
};

/** Carries out `complete` or `completion`, and exits: a timer of the program must not keep the shell waiting. */
export async function serveCompletion(program: Program, argv: readonly string[]): Promise<never> {
  if (isCallback(argv)) {
    const fault = wrapperFault(argv);
    if (fault !== undefined) {
      // With only the start of a frame, the shell completes files.
      writeFully(1, `\n${frameOf(PROTOCOL).start}\n`);
      writeFully(2, `${program.name}: ${fault}\n`);
      process.exit(1);
    }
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
