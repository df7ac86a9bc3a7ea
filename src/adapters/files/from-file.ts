import { createRequire } from 'node:module';
import { parse, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Program } from '../../callback/program.js';
import { reasonOf } from '../../grammar/errors.js';
import { limits } from '../../grammar/limits.js';
import { isProgramName } from '../../grammar/names.js';
import { programOf } from '../../program/program.js';
import { Dispatcher } from '../../rules/dispatcher.js';
import type { Rule } from '../../rules/rule.js';
import { builtin } from '../../system/builtins.js';
import { causeOf, UserError } from '../../system/user-error.js';
import { figRule } from './fig/convert.js';
import { specIn } from './fig/load.js';
import { namesOf } from './fig/spec.js';

/** The file's dispatcher was made by another copy of tabrule, whose command must take over. */
export class OtherCopy extends Error {
  constructor(readonly command: URL) {
    super('the dispatcher belongs to another copy of tabrule');
  }
}

async function defaultExport(file: string): Promise<unknown> {
  try {
    if (builtin('node:fs').statSync(file).size > limits.fileBytes) throw new Error('larger than the limit of 16 MiB');
    const module = (await import(pathToFileURL(resolve(file)).href)) as { default?: { default?: unknown } };
    // A module compiled to CommonJS has its default export one level down.
    return module.default?.default ?? module.default;
  } catch (error) {
    throw new UserError(`${file}: ${error instanceof Error ? causeOf(error) : reasonOf(error)}`, { cause: error });
  }
}

async function readModule(file: string, chosen: string | undefined): Promise<[Rule, string | undefined]> {
  const exported = await defaultExport(file);
  if (exported instanceof Dispatcher) return [exported.root, chosen ?? exported.name];
  const path = resolve(file);
  if (exported instanceof Object && 'unshiftRule' in exported) {
    throw new OtherCopy(
      new URL('tabrule.js', pathToFileURL(createRequire(builtin('node:fs').realpathSync(path)).resolve('tabrule'))),
    );
  }
  const spec = await specIn(exported, path);
  if (!spec) throw new UserError(`${file}: its default export is neither a dispatcher nor a Fig spec`);
  // Fig's own collection goes by the names of its files, and some of its specs carry another program's name.
  const isCollected = /@withfig\/autocomplete\/build\/[^/]+$/.test(path);
  const name = chosen ?? (isCollected ? undefined : namesOf(spec).find(isProgramName)) ?? parse(file).name;
  return [figRule(spec, path, name), name];
}

/** The program that a definition file, a module or a Fig spec describes. */
export async function programFrom(file: string, chosen: string | undefined): Promise<Program> {
  let rule: Rule;
  let name: string | undefined;
  if (/\.[cm]?[jt]s$/i.test(file)) {
    [rule, name] = await readModule(file, chosen);
  } else {
    const definition = await (await import('./definition/index.js')).loadDefinition(file);
    [rule, name] = [definition.root, chosen ?? definition.name];
  }
  if (name === undefined) throw new UserError(`${file}: it does not name its program. Give it a name, or pass --name`);
  // Such a program has no `completion` command, and may have no `--help`.
  return { ...programOf(rule, name, {}), extras: undefined, addedOptions: undefined, file: resolve(file) };
}
