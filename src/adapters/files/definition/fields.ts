import { DefinitionError } from '../../../grammar/errors.js';
import { nearestSpelling } from '../../../grammar/spelling.js';
import { strictly } from '../../../rules/check/warnings.js';
import { type Data, type Field, Mistake } from './data.js';

export function isList(value: Data['value']): value is readonly Data[] {
  return Array.isArray(value);
}

function expected(data: Data, what: string): never {
  const { value } = data;
  const found =
    value === null
      ? 'nothing'
      : typeof value === 'string'
        ? JSON.stringify(value.slice(0, 40))
        : isList(value)
          ? 'a list'
          : 'a mapping';
  throw new Mistake(data.at, `expected ${what}, found ${found}`);
}

export function unknownWord(at: number, what: string, word: string, known: readonly string[]): Mistake {
  const nearest = nearestSpelling(word, known);
  const advice = nearest === undefined ? `Expected: ${known.join(', ')}` : `Did you mean "${nearest}"?`;
  return new Mistake(at, `unknown ${what} ${JSON.stringify(word.slice(0, 80))}. ${advice}`);
}

export function text(data: Data): string {
  return typeof data.value === 'string' ? data.value : expected(data, 'text');
}

export function flag(data: Data): boolean {
  const word = typeof data.value === 'string' ? data.value.toLowerCase() : '';
  return ['true', 'yes'].includes(word) || (['false', 'no'].includes(word) ? false : expected(data, 'true or false'));
}

export function seconds(data: Data): number {
  return typeof data.value === 'string' && /^\d+(\.\d+)?$/.test(data.value)
    ? Number(data.value)
    : expected(data, 'a number of seconds');
}

export function decimal(data: Data): number {
  return typeof data.value === 'string' && /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(data.value)
    ? Number(data.value)
    : expected(data, 'a number, such as 8 or -0.5');
}

export function items(data: Data): readonly Data[] {
  return isList(data.value) ? data.value : expected(data, 'a list');
}

/** One text stands for a list of it. */
export function texts(data: Data): string[] {
  return typeof data.value === 'string' ? [data.value] : items(data).map(text);
}

export function regex(data: Data): RegExp {
  const source = text(data);
  try {
    return new RegExp(source);
  } catch (error) {
    throw new Mistake(data.at, (error as Error).message);
  }
}

export function entries(data: Data): ReadonlyMap<string, Field> {
  const { value } = data;
  return value === null || typeof value === 'string' || isList(value) ? expected(data, 'a mapping') : value;
}

/** Runs a part of the public API, and gives its complaint a place. No release let a file pass with a mere warning. */
export function placed<T>({ at }: Data, build: () => T): T {
  try {
    return strictly(build);
  } catch (error) {
    throw error instanceof DefinitionError ? new Mistake(at, error.message) : error;
  }
}

/** A mapping whose keys have been checked. */
export class Fields {
  private readonly fields: ReadonlyMap<string, Field>;

  constructor(
    private readonly data: Data,
    keys: readonly string[],
  ) {
    this.fields = entries(data);
    for (const [key, { keyAt }] of this.fields) if (!keys.includes(key)) throw unknownWord(keyAt, 'key', key, keys);
  }

  /** A mapping that is one of several forms. Each form is a list of keys, and is known by its first. */
  static ofForm(data: Data, forms: readonly (readonly string[])[]): [form: string, fields: Fields] {
    const given = entries(data);
    const keys = forms.find(([first = '']) => given.has(first));
    const fields = new Fields(data, keys ?? [...new Set(forms.flat())]);
    if (!keys) throw new Mistake(data.at, `expected one of the keys ${forms.map(([first]) => first).join(', ')}`);
    return [keys[0] ?? '', fields];
  }

  optional<T>(key: string, read: (data: Data) => T): T | undefined {
    const field = this.fields.get(key);
    return field && field.value !== null ? read(field) : undefined;
  }

  required<T>(key: string, read: (data: Data) => T): T {
    const field = this.fields.get(key);
    if (!field) throw new Mistake(this.data.at, `the key "${key}" is missing`);
    return read(field);
  }
}

/** `true`, or a sentence that says what to use instead. */
export function deprecation(data: Data): boolean | string {
  try {
    return flag(data);
  } catch {
    return text(data);
  }
}

export function repetition(data: Data): boolean | 'last' {
  if (typeof data.value === 'string' && data.value.toLowerCase() === 'last') return 'last';
  try {
    return flag(data);
  } catch {
    throw new Mistake(data.at, 'expected true, false or last');
  }
}
