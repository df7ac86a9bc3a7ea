import { limits } from '../../../grammar/limits.js';
import { builtin } from '../../../system/builtins.js';

/** The size from which a file's cost is worth minding. */
export const LARGE = 1 << 16;
/** About what reading and compiling need at their peak. */
const BYTES_A_TOKEN = 700;

/** A level of rules or of tokens is a list and a mapping, and both may be at their limit. */
export const DEEPEST = 4 * limits.nesting + 16;

/** A value of a definition file. Every scalar is the text that was written, and `at` is its offset in the file. */
export interface Data {
  readonly at: number;
  readonly value: string | null | readonly Data[] | ReadonlyMap<string, Field>;
}

export interface Field extends Data {
  readonly keyAt: number;
}

/** A mistake at an offset. Whoever knows the file's name and text turns it into a message. */
export class Mistake extends Error {
  constructor(
    readonly at: number,
    message: string,
  ) {
    super(message);
  }
}

/** Refuses a large file while there is still the memory to say so. Call the result for each token that is read. */
export function memoryMeter(text: string): (at: number) => void {
  let room = text.length > LARGE ? builtin('node:v8').getHeapStatistics().total_available_size : Infinity;
  return (at) => {
    room -= BYTES_A_TOKEN;
    if (room < 0) throw new Mistake(at, 'too large for the memory that Node has. Raise its --max-old-space-size');
  };
}

const JSON_TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"?|-?\d[\d.eE+-]*|true|false|[[\]{}]/g;

function dataOf(value: unknown): Field {
  const place = { at: 0, keyAt: 0 };
  if (Array.isArray(value)) return { ...place, value: value.map(dataOf) };
  if (typeof value === 'string' || value === null) return { ...place, value };
  return { ...place, value: new Map(Object.entries(value as object).map(([key, each]) => [key, dataOf(each)])) };
}

/** Reads JSON many times faster than the YAML parser, but without offsets. Numbers are quoted to keep their text. */
export function quickJson(text: string): Data {
  const count = memoryMeter(text);
  let depth = 0;
  let quoted = '';
  let done = 0;
  for (const { 0: token, index } of text.matchAll(JSON_TOKEN)) {
    count(index);
    if (token === '[' || token === '{') depth++;
    else if (token === ']' || token === '}') depth--;
    else if (!token.startsWith('"'))
      [quoted, done] = [`${quoted}${text.slice(done, index)}"${token}"`, index + token.length];
    if (depth > DEEPEST) throw new RangeError('nested too deeply');
  }
  return dataOf(JSON.parse(quoted + text.slice(done)));
}
