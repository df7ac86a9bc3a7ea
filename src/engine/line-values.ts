// Where an option's value comes from: the line, then `env`, `defaultFrom` and `default`. Handlers, providers, `output()`
// and `required` all ask here, and the table leaves to the program whatever its simpler rule would get wrong.
import type { Arg } from '../grammar/arg.js';
import { NoMatchError, reasonOf } from '../grammar/errors.js';
import type { RawGetter } from '../grammar/getter.js';
import { obstacleTo, type Option } from '../grammar/option.js';
import type { DefaultFrom, Reference } from '../grammar/source.js';
import { getterOf, oldestFirst, type Parsed } from './parsed.js';
import type { Scope } from './scope.js';
import { asText, mainName, readVariable, resolved } from './variables.js';

/** An option, or a reference to something that is not one here. */
type Wanted = Option | Reference;

export type Supplier = 'line' | 'env' | 'defaultFrom' | 'default';

/** Text that stands in for the line's. */
export interface Supply {
  readonly from: 'env' | 'defaultFrom';
  readonly text: string;
}

/** The form of an option that a value stands for. A flag that is off and has no `--no-` form counts as absent. */
export function formOf(option: Option, value: unknown): Option | undefined {
  return !option.values.length && !value ? option.negation : option;
}

/** A function such as `(file = '.team') => ...` was written when `defaultFrom` was given nothing. */
function hasOwnParameter(defaultFrom: DefaultFrom): boolean {
  return defaultFrom.length === 0 && /^[^(]*\(\s*[\w$]+\s*=[^>]/.test(String(defaultFrom));
}

export class LineValues {
  private readonly entries: readonly Parsed[];
  private readonly computed = new Map<DefaultFrom, Map<string, string | undefined>>();

  constructor(
    private readonly parsed: Parsed | undefined,
    private readonly scope: Scope,
    private readonly cwd?: string,
  ) {
    this.entries = oldestFirst(parsed);
  }

  /** The options on the line, each in the form in which it was given. */
  get onLine(): Option[] {
    return this.entries.flatMap(({ owner, value, isRefused }) =>
      owner.kind === 'option' ? (formOf(owner, isRefused === true || value) ?? []) : [],
    );
  }

  /** A provider's `get`. Text that a source refuses counts as none, and no `parse` runs. */
  get getter(): RawGetter {
    const get = (owner: Arg | Option): unknown => {
      const isOurs = owner.kind === 'option' && [...this.scope.options, ...this.scope.passed].includes(owner);
      const text = isOurs ? this.supplyOf(owner)?.text : undefined;
      const reading = isOurs && text !== undefined ? readVariable(owner, text) : {};
      return 'value' in reading ? reading.value : undefined;
    };
    return getterOf(this.parsed, this.scope.options, { get, has: (owner) => get(owner) !== undefined });
  }

  /** The first that may have a value. No code of the author's runs. */
  supplierOf(wanted: Wanted): Supplier {
    const isOption = 'names' in wanted;
    if (isOption ? this.entries.some(({ owner }) => owner === wanted) : this.entriesOf(wanted).length) return 'line';
    const option = isOption ? wanted : resolved(wanted, this.scope).option;
    const { env, defaultFrom } = this.meaningOf(wanted);
    // An empty variable counts as unset. The line wins, also over the variable of an option that it rules out.
    if (env && process.env[env] && !(option && obstacleTo(option, this.onLine))) return 'env';
    return defaultFrom ? 'defaultFrom' : 'default';
  }

  /** Undefined if the line or the default gives the value. */
  supplyOf(wanted: Wanted): Supply | undefined {
    const from = this.supplierOf(wanted);
    if (from === 'line' || from === 'default') return undefined;
    const meant = this.meaningOf(wanted);
    const text = from === 'env' ? process.env[meant.env ?? ''] : this.compute(meant);
    return text ? { from, text } : undefined;
  }

  /** The value as words for a command. */
  textsOf(reference: Reference): string[] {
    const meant = resolved(reference, this.scope);
    const supplied = this.supplyOf(reference)?.text;
    if (supplied !== undefined) return meant.isVariadic ? supplied.trim().split(/\s+/) : [supplied];
    const entries = this.entriesOf(reference);
    const all = entries.length ? entries.map(({ text }) => text ?? meant.preset) : [meant.default].flat();
    return (meant.isPlural ? all : all.slice(-1)).flatMap((each) => asText(each) ?? []);
  }

  private meaningOf(wanted: Wanted): Reference {
    if (!('names' in wanted)) return resolved(wanted, this.scope);
    return { name: wanted.names[0], env: wanted.env, defaultFrom: wanted.defaultFrom };
  }

  private entriesOf(reference: Reference): Parsed[] {
    const { name } = resolved(reference, this.scope);
    return this.entries.filter(({ owner }) => mainName(owner) === name);
  }

  private compute({ name, defaultFrom }: Reference): string | undefined {
    const { computed, getter: get } = this;
    if (!defaultFrom) return undefined;
    const results = computed.get(defaultFrom) ?? new Map<string, string | undefined>();
    computed.set(defaultFrom, results);
    if (results.has(name)) return results.get(name);
    // One that reads itself, perhaps through another, gets its default.
    results.set(name, undefined);
    try {
      const cwd = (): string => this.cwd ?? process.cwd();
      const context = {
        get,
        get cwd() {
          return cwd();
        },
      };
      const text: unknown =
        (hasOwnParameter(defaultFrom) ? (defaultFrom as () => unknown)() : defaultFrom(context)) ?? '';
      if (typeof text === 'object') throw new TypeError('it must give text or undefined, and cannot be async');
      return results.set(name, `${text as string | number}`).get(name);
    } catch (error) {
      results.delete(name);
      throw error instanceof NoMatchError
        ? error
        : new NoMatchError(`cannot get the default of ${name}: ${reasonOf(error)}`, { cause: error });
    }
  }
}
