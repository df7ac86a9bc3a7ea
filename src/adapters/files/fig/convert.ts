import type { Option } from '../../../grammar/option.js';
import type { Rule } from '../../../rules/rule.js';
import { builtin } from '../../../system/builtins.js';
import { commandLine } from '../../../values/command-line.js';
import {
  type Body,
  type LazyBody,
  NOTHING,
  type Positional,
  type Subcommand,
  withUndeclared,
} from '../../shared/body.js';
import { ruleOf } from '../../shared/rule-of.js';
import { GeneratedNames } from './generated-names.js';
import { generatedSpec, loadedSpec, merged } from './load.js';
import { sourceOf } from './sources.js';
import { type FigArg, type FigCommand, type FigOption, listOf, namesOf } from './spec.js';

const OPTION_NAME = /^-(?!-?$)\S+$/;

/** Where a command stands in its spec. */
interface Position {
  /** The program, and the words that lead to the command. */
  readonly path: readonly string[];
  readonly siblings: readonly FigCommand[];
}

class Converter {
  constructor(
    private readonly file: string,
    private readonly program: string,
  ) {}

  /** Nothing is converted before a line reaches it, since the largest specs have thousands of options. */
  lazyBody(own: FigCommand, position: Position): LazyBody {
    const { loadSpec, generateSpec } = own;
    // The subcommands that are written out stay in the table. What is generated beside them is a late command.
    if (!loadSpec && (!generateSpec || listOf(own.subcommands).length)) return { load: () => this.body(own, position) };
    const load = async (words: readonly string[] = []): Promise<Body> => {
      const command = { ...own, ...(loadSpec && (await loadedSpec(loadSpec, position.path.at(-1) ?? '', this.file))) };
      if (!command.generateSpec || listOf(command.subcommands).length) return this.body(command, position);
      const body = this.body(merged(command, await generatedSpec(command, [...position.path, ...words])), position);
      // With nothing generated, the shell's files are better than no completion at all.
      const isEmpty = !body.commands.length && !body.positionals.length && !body.options.length;
      return isEmpty ? { ...body, positionals: withUndeclared([]) } : body;
    };
    return { volatile: true, readsLine: true, load };
  }

  private body(command: FigCommand, position: Position): Body {
    const { subcommands, options: figOptions, args, parserDirectives, generateSpec } = command;
    const [separator = '='] = listOf(parserDirectives?.optionArgSeparators);
    const options = listOf(figOptions);
    const children = listOf(subcommands);
    const commands = children.map((each): Subcommand => {
      const names = namesOf(each);
      const body = this.lazyBody(each, { path: [...position.path, ...names.slice(0, 1)], siblings: children });
      return { names, description: each.description ?? undefined, hidden: each.hidden, body };
    });
    // An option with no dash, such as tar's `x`, is a word after which the same things can follow.
    const words = options.map((each): Subcommand => {
      const names = namesOf(each).filter((name) => !name.startsWith('-'));
      const load = (): Body => this.body({ ...command, args: [...listOf(each.args), ...listOf(args)] }, position);
      return { names, description: each.description ?? undefined, hidden: each.hidden, body: { load, volatile: true } };
    });
    const siblings = position.siblings.filter((each) => each.name !== command.name);
    return {
      options: options.flatMap((each) => this.option(each, separator, children.length ? children : siblings)),
      commands: [...commands, ...words].filter(({ names }) => names.length),
      positionals: listOf(args).map((arg) => this.positional(arg, position, siblings.length ? siblings : children)),
      lateCommand: generateSpec && this.lateCommand(command, position),
    };
  }

  private positional(arg: FigArg, { path }: Position, topics: readonly FigCommand[]): Positional {
    const { loadSpec, isCommand, isVariadic } = arg;
    return {
      name: namesOf(arg)[0] ?? 'value',
      description: arg.description ?? undefined,
      source: isCommand && !loadSpec ? commandLine() : sourceOf(arg, this.program, topics),
      variadic: isVariadic,
      leadsTo: loadSpec ? (word) => this.lazyBody({ loadSpec }, { path: [...path, word], siblings: [] }) : undefined,
    };
  }

  private lateCommand(command: FigCommand, { path }: Position): Positional {
    const leadsTo = (word: string): LazyBody => {
      const load = async (words: readonly string[] = []): Promise<Body> => {
        const siblings = listOf((await generatedSpec(command, [...path, word, ...words])).subcommands);
        const named = siblings.find((each) => namesOf(each).includes(word));
        return named ? this.lazyBody(named, { path: [...path, word], siblings }).load(words) : NOTHING;
      };
      return { volatile: true, readsLine: true, load };
    };
    return { name: 'command', source: new GeneratedNames(command, this.program), leadsTo };
  }

  private option(option: FigOption, usual: string, topics: readonly FigCommand[]): Option[] {
    const spelt = namesOf(option).filter((name) => OPTION_NAME.test(name));
    const [name, ...more] = spelt
      .map((each) => each.replace(/=$/, ''))
      .sort((a, b) => Number(b.startsWith('--')) - Number(a.startsWith('--')));
    if (name === undefined) return [];
    const { requiresSeparator = option.requiresEquals ?? spelt.some((each) => each.endsWith('=')), isRepeatable } =
      option;
    const args = listOf(option.args);
    // A command takes the rest of the line, which it cannot from inside the option's own word.
    const isCommand = !requiresSeparator && args.at(-1)?.isCommand === true;
    const values = args.map((arg) => {
      return {
        source: isCommand && arg === args.at(-1) ? commandLine() : sourceOf(arg, this.program, topics),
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
        isCommand,
        separator: requiresSeparator && values.length ? separator : undefined,
      },
    ];
  }
}

/** `file` is where the spec came from, and `program` the command that it is for. */
export function figRule(spec: FigCommand, file: string, program: string): Rule {
  const digest = String(builtin('node:fs').statSync(file).size);
  return ruleOf({ ...new Converter(file, program).lazyBody(spec, { path: [program], siblings: [] }), digest });
}
