import { ANY_WORD, WordSource } from '../../grammar/plain-sources.js';
import type { Source } from '../../grammar/source.js';
import { files } from '../../values/files.js';
import { list } from '../../values/joined.js';
import { type BodyOption, type Positional, withUndeclared } from '../body.js';
import { dashed, negatedBy, withNegation } from '../spellings.js';
import type { Described, OclifCommand, OclifValue } from './config.js';

/** The first line, as in oclif's help, which also fills in the program's name. */
export function summaryOf({ summary, description }: Described, bin: string): string | undefined {
  return (summary ?? description)
    ?.trim()
    .split('\n', 1)[0]
    ?.replace(/<%=\s*config\.bin\s*%>/g, bin);
}

function sourceOf({ options, delimiter, multiple, default: fallback }: OclifValue): Source {
  if (!options?.length) return typeof fallback === 'number' ? ANY_WORD : files();
  return multiple && delimiter ? list(options, delimiter) : new WordSource(options, true);
}

export function optionsOf({ flags = {} }: OclifCommand, bin: string): BodyOption[] {
  return Object.entries(flags).flatMap(([key, flag]) => {
    const { type, char, aliases = [], charAliases = [], exclusive = [], multiple, hidden, allowNo } = flag;
    const name = `--${key}`;
    const option: BodyOption = {
      kind: 'option',
      names: char ? [name, `-${char}`] : [name],
      otherNames: [...aliases, ...charAliases].map(dashed),
      values: type === 'boolean' ? [] : [{ source: sourceOf(flag), variadic: multiple }],
      repeatable: multiple,
      conflicts: [...exclusive.map((other) => `--${other}`), ...negatedBy([name])],
      description: summaryOf(flag, bin),
      hidden,
      local: true,
    };
    return allowNo ? withNegation(option, { listed: true }) : [option];
  });
}

export function positionalsOf({ args = {}, strict }: OclifCommand, bin: string): readonly Positional[] {
  const declared = Object.entries(args).map(([key, arg]) => {
    return { name: arg.name ?? key, description: summaryOf(arg, bin), source: sourceOf(arg), variadic: arg.multiple };
  });
  return strict === false ? withUndeclared(declared) : declared;
}
