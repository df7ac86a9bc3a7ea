// The type of `get`. It sees of each declaration only what decides the type of its value.

export declare const valueType: unique symbol;

/** Carries the type of a value for the compiler. No object has this member. */
export interface Typed<Value> {
  readonly [valueType]?: readonly [Value];
}

export declare const beforeParse: unique symbol;

/** Carries the type that a value has before `parse`, or `unknown` if there is no `parse`. */
export interface Unparsed<Raw> {
  /** A method, so that an option with `parse` and one without can stand for each other. */
  [beforeParse]?(raw: Raw): void;
}

interface OptionFor<Value> extends Typed<Value> {
  readonly kind: 'option';
}

interface ArgFor<Name, Value> {
  readonly kind: 'arg';
  readonly name: Name;
  readonly source: Typed<Value>;
}

interface GroupOf<Kind, Tokens extends readonly unknown[]> {
  readonly kind: Kind;
  readonly tokens: Tokens;
}

/** The type of the argument `Name` where it stands in the tokens `T`; never, if it is not there. */
type InTokens<T, Name, Repeated = false, Absent = never> = [string | RegExp] extends [T]
  ? never
  : InEach<T, Name, Repeated, Absent>;

type InEach<T, Name, Repeated, Absent> =
  T extends ArgFor<infer Own, infer Value>
    ? Own extends Name
      ? (Repeated extends true ? Value[] : Value) | Absent
      : never
    : T extends GroupOf<'many', infer Inner>
      ? InTokens<Inner[number], Name, true, Absent>
      : T extends GroupOf<'optional', infer Inner>
        ? InTokens<Inner[number], Name, Repeated, undefined>
        : T extends readonly [unknown, ...unknown[]]
          ? InTokens<T[number], Name, Repeated, undefined>
          : never;

type Or<T, Otherwise> = [T] extends [never] ? Otherwise : T;

export interface Getter<Tokens = never> {
  <Value>(option: OptionFor<Value>): Value;
  <Name extends string, Value>(arg: ArgFor<Name, Value>): Or<InTokens<Tokens, Name>, Value>;
  /** The first argument inside `optional(...)` or `many(...)`. */
  <G extends GroupOf<'optional' | 'many', readonly unknown[]>>(group: G): InTokens<G, string>;
  /** By name: `'animal'` or `'--env'`. */
  (name: string): unknown;
}

type RawOr<Raw, Value> = unknown extends Raw ? Value : Raw;

/** A provider's `get`. No `parse` runs at TAB, so it gives what the source read. */
export interface RawGetter {
  <Value, Raw = unknown>(owner: (OptionFor<Value> | ArgFor<string, Value>) & Unparsed<Raw>): RawOr<Raw, Value>;
  <G extends GroupOf<'optional' | 'many', readonly unknown[]>>(group: G): InTokens<WithoutParse<G>, string>;
  (name: string): unknown;
}

type WithoutParse<T> = T extends ArgFor<infer Name, infer Value> & Unparsed<infer Raw>
  ? ArgFor<Name, RawOr<Raw, Value>>
  : T extends GroupOf<infer Kind, infer Inner>
    ? GroupOf<Kind, readonly WithoutParse<Inner[number]>[]>
    : T;

/**
 * The name and the type of each argument in the tokens `T`. It looks only five levels deep, since the compiler follows
 * it to the end even before it knows the tokens.
 */
type ArgsIn<T, Repeated = false, Absent = never, Levels = [1, 2, 3, 4, 5]> = Levels extends [unknown, ...infer Left]
  ? T extends ArgFor<infer Name, infer Value>
    ? string extends Name
      ? never
      : [Name, (Repeated extends true ? Value[] : Value) | Absent]
    : T extends GroupOf<infer Kind, infer Inner>
      ? ArgsIn<Inner[number], Kind extends 'many' ? true : Repeated, Kind extends 'many' ? Absent : undefined, Left>
      : T extends readonly [unknown, ...unknown[]]
        ? ArgsIn<T[number], Repeated, undefined, Left>
        : never
  : never;

type ByName<Entries> = {
  [Entry in Entries as Entry extends [infer Name extends string, unknown] ? Name : never]: Entry extends [
    unknown,
    infer Value,
  ]
    ? Value
    : never;
};

export type OwnArgs<Tokens> = ByName<ArgsIn<Tokens>>;

/** The type of `match.args`. Other keys are those of the prefixes above. */
export type ArgsOf<Tokens> = OwnArgs<Tokens> & Record<string, unknown>;
