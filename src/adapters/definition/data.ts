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

function dataOf(value: unknown): Field {
  const place = { at: 0, keyAt: 0 };
  if (Array.isArray(value)) return { ...place, value: value.map(dataOf) };
  if (typeof value === 'string' || value === null) return { ...place, value };
  return { ...place, value: new Map(Object.entries(value as object).map(([key, each]) => [key, dataOf(each)])) };
}

/** Reads JSON many times faster than the YAML parser, but without offsets. Numbers are quoted to keep their text. */
export function quickJson(text: string): Data {
  return dataOf(
    JSON.parse(
      text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|(-?\d[\d.eE+-]*|true|false)/g, (whole, bare?: string) =>
        bare ? `"${bare}"` : whole,
      ),
    ),
  );
}
