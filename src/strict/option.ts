// Options whose types also say whether the commands below inherit them.
import type {
  Checked,
  EntryOf,
  ParsedOption,
  ParsingSettings,
  PlainOption,
  TupleOf,
  ValidSettings,
} from '../grammar/option-types.js';
import type { Option as OpenOption, OptionSettings } from '../grammar/option.js';
import type { SourceLike, ValueOf } from '../grammar/source.js';

declare const declared: unique symbol;

export interface Option<
  Value = unknown,
  Raw = unknown,
  Entry = unknown,
  IsLocal extends boolean = boolean,
> extends OpenOption<Value, Raw, Entry> {
  /** No object has this member. Without it, the type of an array of flags would keep the key of only one. */
  readonly [declared]?: readonly [Entry, IsLocal];
}

type Closed<Open, IsLocal extends boolean> =
  Open extends OpenOption<infer Value, infer Raw, infer Entry> ? Option<Value, Raw, Entry, IsLocal> : never;

type IsLocalIn<S> = 'local' extends keyof S ? (true extends S['local' & keyof S] ? true : false) : false;

/** What each option adds to `match.options`, if its `local` setting is among `Wanted`. */
type EachEntry<Each, Wanted> = Each extends unknown
  ? typeof declared extends keyof Each
    ? Each extends Option<unknown, unknown, infer Entry, infer IsLocal>
      ? (true extends IsLocal ? true : false) extends Wanted
        ? (entry: Entry) => void
        : never
      : never
    : [Each, false] extends [OpenOption<unknown, unknown, infer Entry>, Wanted]
      ? (entry: Entry) => void
      : never
  : never;

export type EntriesOf<Options extends readonly unknown[], IsLocal = boolean> = [Options] extends [never]
  ? unknown
  : EachEntry<Options[number], IsLocal> extends (all: infer All) => void
    ? All
    : unknown;

/** An option, for the `options` setting of a dispatcher or a rule. */
export declare function option<const Name extends string>(
  name: Name,
): Option<boolean, unknown, EntryOf<Name, boolean, false>, false>;
export declare function option<
  const From extends SourceLike,
  Output,
  const Default = never,
  const Preset = never,
  const Collects extends boolean = false,
  const Required extends boolean = false,
  const Name extends string = string,
  const IsLocal extends boolean = false,
>(
  name: Name,
  settings: ParsingSettings<ValueOf<From>, Output, Default, Collects, Required> & {
    readonly value: From;
    readonly preset?: Preset;
    readonly variadic?: Collects;
    readonly local?: IsLocal;
  },
): Closed<ParsedOption<Name, { value: From }, Output, Default, Preset, Collects, Required>, IsLocal>;
export declare function option<
  const From extends readonly SourceLike[],
  Output,
  const Default = never,
  const Collects extends boolean = false,
  const Required extends boolean = false,
  const Name extends string = string,
  const IsLocal extends boolean = false,
>(
  name: Name,
  settings: ParsingSettings<TupleOf<From>, Output, Default, Collects, Required> & {
    readonly values: From;
    readonly local?: IsLocal;
  },
): Closed<ParsedOption<Name, { values: From }, Output, Default, never, Collects, Required>, IsLocal>;
export declare function option<const S extends OptionSettings, const Name extends string = string>(
  name: Name,
  settings: ValidSettings<S>,
): Closed<PlainOption<Name, S>, IsLocalIn<S>>;
// The compiler reports the last overload, and this one names the setting at fault.
export declare function option<const S extends OptionSettings, const Name extends string = string>(
  name: Name,
  // eslint-disable-next-line @typescript-eslint/unified-signatures
  settings: S & Checked<S>,
): Closed<PlainOption<Name, S>, IsLocalIn<S>>;
