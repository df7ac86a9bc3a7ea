import type {
  Checked,
  EntryOf,
  ParsedOption,
  ParsingSettings,
  PlainOption,
  ValidSettings,
  TupleOf,
} from '../grammar/option-types.js';
import type { Option, OptionSettings, OptionValue } from '../grammar/option.js';
import type { Parser } from '../grammar/parser.js';
import { toSource } from '../grammar/plain-sources.js';
import { noteVariable } from '../grammar/references.js';
import type { SourceLike, ValueOf } from '../grammar/source.js';
import { check } from './check/index.js';

const NO_VALUES: readonly OptionValue[] = [];

/** An option, for the `options` setting of a dispatcher or a rule. */
export function option<const Name extends string>(name: Name): Option<boolean, unknown, EntryOf<Name, boolean, false>>;
export function option<
  const From extends SourceLike,
  Output,
  const Default = never,
  const Preset = never,
  const Collects extends boolean = false,
  const Required extends boolean = false,
  const Name extends string = string,
>(
  name: Name,
  settings: ParsingSettings<ValueOf<From>, Output, Default, Collects, Required> & {
    readonly value: From;
    readonly preset?: Preset;
    readonly variadic?: Collects;
  },
): ParsedOption<Name, { value: From }, Output, Default, Preset, Collects, Required>;
export function option<
  const From extends readonly SourceLike[],
  Output,
  const Default = never,
  const Collects extends boolean = false,
  const Required extends boolean = false,
  const Name extends string = string,
>(
  name: Name,
  settings: ParsingSettings<TupleOf<From>, Output, Default, Collects, Required> & { readonly values: From },
): ParsedOption<Name, { values: From }, Output, Default, never, Collects, Required>;
export function option<const S extends OptionSettings, const Name extends string = string>(
  name: Name,
  settings: ValidSettings<S>,
): PlainOption<Name, S>;
// The compiler reports the last overload, and this one names the setting at fault.
export function option<const S extends OptionSettings, const Name extends string = string>(
  name: Name,
  // eslint-disable-next-line @typescript-eslint/unified-signatures
  settings: S & Checked<S>,
): PlainOption<Name, S>;
export function option(name: string, settings: OptionSettings = {}): Option {
  const declared = new DeclaredOption(name, settings);
  check?.option(declared, name, settings);
  return declared;
}

function negationOf(negates: Option): Option {
  const { names, description, hidden, local, isOverridable } = negates;
  const [name = '', ...more] = names.filter((it) => it.startsWith('--')).map((it) => `--no-${it.slice(2)}`);
  const about = description === undefined ? undefined : `Turn off ${names[0]}`;
  return {
    kind: 'option',
    names: [name, ...more],
    values: NO_VALUES,
    conflicts: isOverridable ? undefined : [names[0]],
    isOverridable,
    description: about,
    hidden,
    local,
    negates,
  };
}

/** @internal Holds only what it was given. A program may declare thousands of options, and a line meets few of them. */
export class DeclaredOption implements Option {
  private made: readonly OptionValue[] | undefined;
  private opposite: Option | undefined;

  constructor(
    private readonly name: string,
    private readonly settings: OptionSettings,
  ) {
    // The check of the settings comes later, and says what is wrong with any that are no object.
    const { env } = Object(settings) as OptionSettings;
    if (env) noteVariable(env);
  }

  get kind(): 'option' {
    return 'option';
  }
  get names(): Option['names'] {
    const { short, aliases } = this.settings;
    const names: Option['names'] = short === undefined ? [this.name] : [this.name, short];
    return aliases ? [...names, ...aliases] : names;
  }
  get values(): readonly OptionValue[] {
    const { value, values, preset, variadic, placeholder: name } = this.settings;
    if (values)
      return (this.made ??= values.map((each, at) => ({
        source: toSource(each, this.name),
        name: name?.split(' ')[at] ?? name,
      })));
    if (value === undefined) return NO_VALUES;
    return (this.made ??= [{ source: toSource(value, this.name), name, optional: preset !== undefined, variadic }]);
  }
  get isTuple(): boolean {
    return this.settings.values !== undefined;
  }
  get preset(): unknown {
    return this.settings.preset;
  }
  get separator(): string | undefined {
    return this.settings.preset === undefined ? undefined : '=';
  }
  get negation(): Option | undefined {
    return this.settings.negatable ? (this.opposite ??= negationOf(this)) : undefined;
  }
  get env(): string | undefined {
    return this.settings.env;
  }
  get requires(): readonly string[] | undefined {
    return this.settings.requires;
  }
  get parse(): Parser | undefined {
    return this.settings.parse;
  }
  get local(): boolean | undefined {
    return this.settings.local;
  }
  get description(): string | undefined {
    return this.settings.description;
  }
  get repeatable(): boolean | undefined {
    return this.isOverridable ? false : (this.settings.repeatable as boolean | undefined);
  }
  get isOverridable(): boolean {
    return this.settings.repeatable === 'last';
  }
  get deprecated(): Option['deprecated'] {
    return this.settings.deprecated;
  }
  get conflicts(): readonly string[] | undefined {
    return this.settings.conflicts;
  }
  get required(): boolean | undefined {
    return this.settings.required;
  }
  get defaultFrom(): Option['defaultFrom'] {
    return this.settings.defaultFrom;
  }
  get default(): unknown {
    return this.settings.default;
  }
  get hidden(): boolean | undefined {
    return this.settings.deprecated ? true : this.settings.hidden;
  }
}
