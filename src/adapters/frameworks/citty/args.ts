import { ANY_WORD, WordSource } from '../../../grammar/plain-sources.js';
import type { Source } from '../../../grammar/source.js';
import { files } from '../../../values/files.js';
import type { BodyOption, Positional } from '../../shared/body.js';
import { bothCases, dashed, longFirst, negatedBy, withNegation } from '../../shared/spellings.js';
import type { CittyArg, Resolved } from './command.js';

function sourceOf({ type, options }: CittyArg): Source {
  if (options?.length) return new WordSource(options, true);
  return type === 'number' ? ANY_WORD : files();
}

export function positionalsOf({ args }: Resolved): Positional[] {
  return Object.entries(args)
    .filter(([, { type }]) => type === 'positional')
    .map(([name, arg]) => ({ name, description: arg.description, source: sourceOf(arg) }));
}

export function optionsOf({ args, subCommands }: Resolved): BodyOption[] {
  // When citty looks for a subcommand, only an option with a type has a value.
  const hasCommands = Object.keys(subCommands).length > 0;
  return Object.entries(args).flatMap(([key, arg]) => {
    const { type, alias = [], description, negativeDescription, valueHint, default: defaultValue } = arg;
    if (type === 'positional') return [];
    const isFlag = type === undefined ? typeof defaultValue === 'boolean' : type === 'boolean';
    const names = longFirst([key, alias].flat().map(dashed));
    const option: BodyOption = {
      kind: 'option',
      names,
      otherNames: bothCases(dashed(key)),
      values: isFlag ? [] : [{ source: sourceOf(arg), name: valueHint, optional: type === undefined }],
      separator: !isFlag && type === undefined && hasCommands ? '=' : undefined,
      conflicts: negatedBy(names),
      description,
      local: true,
    };
    const listed = defaultValue === true || negativeDescription !== undefined;
    return isFlag ? withNegation(option, { listed, description: negativeDescription }) : [option];
  });
}

/** What `runMain` adds. It reads `--help` anywhere, and `--version` only as the one word. */
export function builtInOptions({ meta }: Resolved): BodyOption[] {
  const help: BodyOption = { kind: 'option', names: ['--help', '-h'], values: [], description: 'Show how to use this' };
  const version: BodyOption = { ...help, names: ['--version', '-v'], description: 'Show the version', local: true };
  return meta.version ? [help, version] : [help];
}
