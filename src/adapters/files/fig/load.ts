// The parts of a spec that are in other files, or that its own code makes.
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { builtin } from '../../../system/builtins.js';
import { execute, within } from './execute.js';
import { type Execute, type FigCommand, listOf, type LoadSpec, type Named, namesOf, type Several } from './spec.js';

/** Less than the deadline, so that there is time to answer without it. */
const MOST_MILLISECONDS = 1500;

/** A spec for several versions of a program is a function, which names the newest when it is given none. */
export async function specIn(exported: unknown, file: string): Promise<FigCommand | undefined> {
  const value: unknown =
    typeof exported === 'function' && exported.length === 1 && /versionedSpecPath/.test(String(exported))
      ? await (exported as () => unknown)()
      : exported;
  if (typeof value !== 'object' || value === null) return undefined;
  if ('versionedSpecPath' in value) return importSpec(String(value.versionedSpecPath), file);
  return 'name' in value ? (value as FigCommand) : undefined;
}

/** Specs name each other from the root of their collection, which is the folder of `from` or one above it. */
async function importSpec(name: string, from: string): Promise<FigCommand> {
  const roots = [dirname(from), join(from, '../..'), join(from, '../../..')];
  const files = roots.flatMap((root) =>
    ['.js', '.mjs', '.cjs', '/index.js'].map((ending) => join(root, name + ending)),
  );
  const file = files.find((each) => builtin('node:fs').existsSync(each));
  const spec = file && (await specIn(((await import(pathToFileURL(file).href)) as { default: unknown }).default, file));
  if (!spec) throw new Error(`the spec "${name}" is not beside ${from}`);
  return spec;
}

function running<T>(work: (execute: Execute) => Promise<T>): Promise<T> {
  return within(MOST_MILLISECONDS, async (signal) => work((script) => execute(script, { cwd: process.cwd(), signal })));
}

/** `token` is the word that led here, and `file` the spec that asks. */
export async function loadedSpec(loadSpec: LoadSpec, token: string, file: string): Promise<FigCommand> {
  if (typeof loadSpec === 'string') return importSpec(loadSpec, file);
  if (typeof loadSpec !== 'function') return loadSpec;
  const [spec = {}] = listOf(await running((run) => loadSpec(token, run)));
  return spec.type === 'global' ? importSpec(namesOf(spec)[0] ?? '', file) : spec;
}

/** What `generateSpec` gives. Most ask a tool that may be missing or slow, and then there is just nothing more. */
export async function generatedSpec({ generateSpec }: FigCommand, tokens: string[]): Promise<FigCommand> {
  return (generateSpec && (await running((run) => generateSpec(tokens, run)).catch(() => undefined))) ?? {};
}

/** A command with what was generated for it, which wins where both have a name. */
export function merged(own: FigCommand, generated: FigCommand): FigCommand {
  const both = <T extends Named>(older: Several<T>, newer: Several<T>): T[] => {
    const names = new Set(listOf(newer).flatMap(namesOf));
    return [...listOf(older).filter((each) => !namesOf(each).some((name) => names.has(name))), ...listOf(newer)];
  };
  return {
    ...own,
    ...generated,
    subcommands: both(own.subcommands, generated.subcommands),
    options: both(own.options, generated.options),
    args: listOf(generated.args).length ? generated.args : own.args,
    generateSpec: undefined,
  };
}
