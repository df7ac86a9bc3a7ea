// The type of `get`. It sees of each declaration only what decides the type of its value.

export declare const valueType: unique symbol;

/** Carries the type of a value for the compiler. No object has this member. */
export interface Typed<Value> {
  readonly [valueType]?: readonly [Value];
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
