import { DefinitionError } from '../../../grammar/errors.js';
import { toSource } from '../../../grammar/plain-sources.js';
import type { SourceLike } from '../../../grammar/source.js';
import { files } from '../../../values/files.js';
import { type Body, type BodyOption, UNDECLARED, withUndeclared } from '../../shared/body.js';
import { adapt, type AdapterSettings, type Description } from '../framework.js';
import { negatedBy, withNegation } from '../../shared/spellings.js';

interface Config {
  readonly options?: Readonly<Record<string, Declared | undefined>>;
  readonly strict?: boolean;
  readonly allowPositionals?: boolean;
  readonly allowNegative?: boolean;
}

interface Declared {
  readonly type?: string;
  readonly short?: string;
  readonly multiple?: boolean;
  readonly default?: unknown;
  /** parseArgs passes over these two, so one object serves both. */
  readonly choices?: SourceLike;
  readonly description?: string;
}

function optionsOf(key: string, declared: Declared | undefined, { allowNegative }: Config): BodyOption[] {
  const { type, short, multiple, choices, description, default: defaultValue } = declared ?? {};
  if (type !== 'string' && type !== 'boolean') {
    throw new DefinitionError(`addCompletion: options.${key}.type must be "string" or "boolean"`);
  }
  const name = `--${key}`;
  const source = choices === undefined ? files() : toSource(choices, `addCompletion: options.${key}.choices`);
  const option: BodyOption = {
    kind: 'option',
    names: short ? [name, `-${short}`] : [name],
    values: type === 'string' ? [{ source }] : [],
    repeatable: multiple,
    conflicts: negatedBy([name]),
    description,
  };
  return type === 'boolean' && allowNegative ? withNegation(option, { listed: defaultValue === true }) : [option];
}

export function describe(config: Config): Description {
  const { options = {}, strict = true, allowPositionals = !strict } = config;
  const body: Body = {
    options: Object.entries(options).flatMap(([key, declared]) => optionsOf(key, declared, config)),
    positionals: allowPositionals ? withUndeclared([]) : [],
    commands: [],
  };
  // A key of `values` may use the name that parseArgs has for those words.
  const spellingsOf = (words: readonly string[]): (readonly string[])[] =>
    allowPositionals && words.join() === 'positionals' ? [[UNDECLARED]] : [words];
  return { name: undefined, body, spellingsOf, likeOption: strict ? /^-./ : undefined };
}

export async function serve(cli: Config, settings: AdapterSettings): Promise<void> {
  await adapt({ read: () => describe(cli) }, settings);
}
