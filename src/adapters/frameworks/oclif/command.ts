import { ANY_WORD, WordSource } from '../../../grammar/plain-sources.js';
import type { Source } from '../../../grammar/source.js';
import { files } from '../../../values/files.js';
import { list } from '../../../values/joined.js';
import { type BodyOption, type Positional, withUndeclared } from '../../shared/body.js';
import { dashed, negatedBy, withNegated, withNegation } from '../../shared/spellings.js';
import type { Config, Described, OclifCommand, OclifFlag, OclifValue } from './config.js';

/** What a template in a description can name. */
export interface TemplateData {
  readonly config: Config;
  readonly command?: OclifCommand | undefined;
}

/** The first line, as in oclif's help. Of a template, only a plain name is filled in, since no code may run. */
export function summaryOf({ summary, description }: Described, data: TemplateData): string | undefined {
  const filled = (summary ?? description)?.replace(/<%([=-]?)([^]*?)%>/g, (_, prints: string, code: string) => {
    const keys = code.trim().split('.');
    const value = keys.reduce<unknown>((owner, key) => (Object(owner) as Record<string, unknown>)[key], data);
    if (!prints || (typeof value !== 'string' && typeof value !== 'number')) return '';
    return keys.join() === 'command,id'
      ? String(value).replaceAll(':', data.config.topicSeparator ?? ':')
      : String(value);
  });
  return filled?.trim().split('\n', 1)[0];
}

/** The keys of the flags that cannot be given with this one. */
function conflictsOf(
  { exclusive = [], exactlyOne = [], combinable, relationships = [] }: OclifFlag,
  keys: readonly string[],
): string[] {
  const related = [...relationships, ...(combinable ? [{ type: 'only', flags: combinable }] : [])].flatMap(
    ({ type, flags }) => {
      const certain = flags.filter((it) => typeof it === 'string');
      if (type === 'only' && certain.length === flags.length) return keys.filter((key) => !certain.includes(key));
      return type === 'none' ? certain : [];
    },
  );
  return [...exclusive, ...exactlyOne, ...related];
}

function sourceOf({ options, delimiter, multiple, default: defaultValue }: OclifValue): Source {
  if (!options?.length) return typeof defaultValue === 'number' ? ANY_WORD : files();
  return multiple && delimiter ? list(options, delimiter) : new WordSource(options, true);
}

export function optionsOf(command: OclifCommand, config: Config): BodyOption[] {
  const { flags = {} } = command;
  return Object.entries(flags).flatMap(([key, flag]) => {
    const { type, char, aliases = [], charAliases = [], multiple, hidden, allowNo } = flag;
    const name = `--${key}`;
    const option: BodyOption = {
      kind: 'option',
      names: char ? [name, `-${char}`] : [name],
      otherNames: [...aliases, ...charAliases].map(dashed),
      values: type === 'boolean' ? [] : [{ source: sourceOf(flag), variadic: multiple, isGreedy: multiple }],
      repeatable: multiple,
      conflicts: [
        ...withNegated(conflictsOf(flag, Object.keys(flags)).flatMap((other) => (other === key ? [] : `--${other}`))),
        ...negatedBy([name]),
      ],
      description: summaryOf(flag, { config, command }),
      hidden,
      local: true,
    };
    return allowNo ? withNegation(option, { listed: true }) : [option];
  });
}

export function positionalsOf(command: OclifCommand, config: Config): readonly Positional[] {
  const { args = {}, strict } = command;
  const declared = Object.entries(args).map(([key, arg]) => {
    return {
      name: arg.name ?? key,
      description: summaryOf(arg, { config, command }),
      source: sourceOf(arg),
      variadic: arg.multiple,
    };
  });
  return strict === false ? withUndeclared(declared) : declared;
}
