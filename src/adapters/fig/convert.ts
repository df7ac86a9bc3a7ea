import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Deadline } from '../../engine/deadline.js';
import type { Option } from '../../grammar/option.js';
import type { Rule } from '../../rules/rule.js';
import { builtin } from '../../system/builtins.js';
import { commandLine } from '../../values/command-line.js';
import { type Body, type LazyBody, type Subcommand } from '../body.js';
import { ruleOf } from '../rule-of.js';
import { execute, sourceOf } from './sources.js';
import { type FigCommand, type FigOption, listOf, namesOf } from './spec.js';

const OPTION_NAME = /^-(?!-?$)\S+$/;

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

class Converter {
  constructor(
    private readonly file: string,
    private readonly program: string,
  ) {}

  /** Nothing is converted before a line reaches it, since the largest specs have thousands of options. */
  lazyBody(command: FigCommand): LazyBody {
    const { loadSpec } = command;
    if (!loadSpec) return { load: () => this.body(command) };
    return { volatile: true, load: async () => this.body(command, await this.loaded(command, loadSpec)) };
  }

  private async loaded(command: FigCommand, loadSpec: NonNullable<FigCommand['loadSpec']>): Promise<FigCommand> {
    if (typeof loadSpec === 'string') return importSpec(loadSpec, this.file);
    if (typeof loadSpec !== 'function') return loadSpec;
    // What the function starts is stopped when the callback ends, at its deadline if not before.
    const settings = { cwd: process.cwd(), signal: new Deadline().signal };
    const [spec = {}] = listOf(await loadSpec(namesOf(command)[0] ?? '', (script) => execute(script, settings)));
    return spec.type === 'global' ? importSpec(namesOf(spec)[0] ?? '', this.file) : spec;
  }

  private body(own: FigCommand, loaded: FigCommand = {}): Body {
    const { subcommands, options: figOptions, args, parserDirectives } = { ...own, ...loaded };
    const [separator = '='] = listOf(parserDirectives?.optionArgSeparators);
    const options = listOf(figOptions);
    const commands = listOf(subcommands).map((each): Subcommand => {
      return {
        names: namesOf(each),
        description: each.description ?? undefined,
        hidden: each.hidden,
        body: this.lazyBody(each),
      };
    });
    // An option with no dash, such as tar's `x`, is a word after which the same things can follow.
    const words = options.map((each): Subcommand => {
      const names = namesOf(each).filter((name) => !name.startsWith('-'));
      const load = (): Body => this.body({ ...own, ...loaded, args: [...listOf(each.args), ...listOf(args)] });
      return { names, description: each.description ?? undefined, hidden: each.hidden, body: { load, volatile: true } };
    });
    return {
      options: options.flatMap((each) => this.option(each, separator)),
      commands: [...commands, ...words].filter(({ names }) => names.length),
      positionals: listOf(args).map((arg) => ({
        name: namesOf(arg)[0] ?? 'value',
        description: arg.description ?? undefined,
        source: arg.isCommand ? commandLine() : sourceOf(arg, this.program),
        variadic: arg.isVariadic,
      })),
    };
  }

  private option(option: FigOption, usual: string): Option[] {
    const spelt = namesOf(option).filter((name) => OPTION_NAME.test(name));
    const [name, ...more] = spelt
      .map((each) => each.replace(/=$/, ''))
      .sort((a, b) => Number(b.startsWith('--')) - Number(a.startsWith('--')));
    if (name === undefined) return [];
    const { requiresSeparator = option.requiresEquals ?? spelt.some((each) => each.endsWith('=')), isRepeatable } =
      option;
    const values = listOf(option.args).map((arg) => {
      return {
        source: sourceOf(arg, this.program),
        name: namesOf(arg)[0],
        optional: arg.isOptional,
        variadic: arg.isVariadic,
      };
    });
    const separator = typeof requiresSeparator === 'string' ? requiresSeparator : usual;
    return [
      {
        kind: 'option',
        names: [name, ...more],
        values,
        description: option.description ?? undefined,
        hidden: option.hidden,
        local: !option.isPersistent,
        repeatable: isRepeatable === true || Number(isRepeatable) > 1,
        conflicts: listOf(option.exclusiveOn),
        separator: requiresSeparator && values.length ? separator : undefined,
      },
    ];
  }
}

/** `file` is where the spec came from, and `program` the command that it is for. */
export function figRule(spec: FigCommand, file: string, program: string): Rule {
  const digest = String(builtin('node:fs').statSync(file).size);
  return ruleOf({ ...new Converter(file, program).lazyBody(spec), digest });
}
