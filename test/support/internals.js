import { join } from 'node:path';
import { build } from 'esbuild';
import { projectWith, ROOT } from './folders.js';

/** Loads parts of the source into this process. `more` has export statements, with paths from `src`. */
export async function loadInternals(more = '') {
  const contents = `${more}
    export { programFrom } from './adapters/files/from-file.ts';
    export { answerLine } from './callback/answer.ts';
    export { fittingEntries, plainReply } from './callback/plain-reply.ts';
    export { Deadline } from './engine/deadline.ts';
    export { lex } from './line/lex.ts';
    export { posix } from './line/posix.ts';`;
  const outfile = join(projectWith({}, ['yaml']), 'internals.js');
  const stdin = { contents, resolveDir: join(ROOT, 'src') };
  const external = ['*/tools.js', '*/completion.js', 'yaml', '@oclif/core'];
  const alias = { tabrule: join(ROOT, 'src/index.ts') };
  await build({ stdin, outfile, bundle: true, format: 'esm', platform: 'node', external, alias });
  return import(outfile);
}
