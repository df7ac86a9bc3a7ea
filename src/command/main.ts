#!/usr/bin/env node
import { dirname } from 'node:path';
import { OtherCopy, programFrom } from '../adapters/files/from-file.js';
import { debug } from '../system/debug.js';
import { reasonOf } from '../grammar/errors.js';
import { serveCompletion } from '../program/serve-completion.js';
import { expandTilde } from '../system/home.js';
import { isCallback, startedByScript } from '../system/script-call.js';
import { writeFully } from '../system/stdout.js';
import { UserError } from '../system/user-error.js';

/** Removes `--name VALUE` or `--name=VALUE` from the arguments, and gives the value. */
function take(argv: string[], name: string): string | undefined {
  const at = argv.findIndex((word) => word === name || word.startsWith(`${name}=`));
  if (at < 0) return undefined;
  const [word = '', next] = argv.splice(at, argv[at] === name ? 2 : 1);
  const value = word === name ? next : word.slice(name.length + 1);
  if (!value) throw new UserError(`${name} needs a value`);
  return value;
}

/** `complete --from` is on the TAB path, so it is served before yargs is loaded. `completion --from` goes with it. */
async function main(argv: readonly string[]): Promise<void> {
  const rest = [...argv];
  const file = isCallback(argv) || argv[0] === 'completion' ? take(rest, '--from') : undefined;
  if (file === undefined) return (await import('./parser.js')).runCommand(argv);
  const name = take(rest, '--name');
  const described = await programFrom(expandTilde(file), name).catch(async (error: unknown) => {
    if (error instanceof OtherCopy || !startedByScript()) throw error;
    return (await import('./broken-definition.js')).serveFiles(name, error, rest);
  });
  const isLearnt = dirname(described.file ?? '').endsWith('learnt');
  const program = isLearnt ? (await import('../learn/original.js')).withOriginal(described) : described;
  if (!program.original || isCallback(rest)) return serveCompletion(program, rest);
  const { runCompletion } = await import('../program/completion.js');
  const { addedLoading } = await import('../learn/added-loading.js');
  process.exit(await runCompletion(program, rest, addedLoading));
}

main(process.argv.slice(2)).catch(async (error: unknown) => {
  if (error instanceof OtherCopy && error.command.href !== import.meta.url) {
    await import(error.command.href);
    return;
  }
  debug('error', error);
  // A mistake in a file starts with the file's name, where editors look for it.
  writeFully(2, `${/^\S.*?:\d+:\d+: /.test(reasonOf(error)) ? '' : 'tabrule: '}${reasonOf(error)}\n`);
  process.exit(2);
});
