// Keeps a definition file's data in the cache. Parsing the YAML of a large program would be most of each callback.
import { resolve } from 'node:path';
import { CacheShelf } from '../../../cache/shelf.js';
import type { Data, Field } from './data.js';

/** A smaller file is not worth a file in the cache. */
const LEAST_CHARACTERS = 4096;
const SECONDS = 30 * 24 * 3600;

/** Data without offsets. A mapping is a list, since an object would put keys that are numbers first. */
type Packed = string | null | Packed[] | { fields: [string, Packed][] };

function packed({ value }: Data): Packed {
  if (typeof value === 'string' || value === null) return value;
  return 'get' in value ? { fields: Array.from(value, ([key, it]) => [key, packed(it)]) } : value.map(packed);
}

function unpacked(value: Packed): Field {
  if (typeof value === 'string' || value === null) return { at: 0, keyAt: 0, value };
  if (Array.isArray(value)) return { at: 0, keyAt: 0, value: value.map(unpacked) };
  return { at: 0, keyAt: 0, value: new Map(value.fields.map(([key, it]) => [key, unpacked(it)])) };
}

const ownerOf = (file: string): unknown => ['definition', resolve(file)];

function shelfOf(file: string, text: string): CacheShelf<{ data: Packed }> | undefined {
  return text.length < LEAST_CHARACTERS ? undefined : new CacheShelf(ownerOf(file), [TABRULE_VERSION, text]);
}

export function parsedCopyOf(file: string, text: string): Data | undefined {
  const [copy] = shelfOf(file, text)?.read(SECONDS) ?? [];
  return copy && unpacked(copy.content.data);
}

export function removeParsedCopy(file: string): void {
  CacheShelf.clear(ownerOf(file));
}

export function keepParsedCopy(file: string, text: string, data: Data): void {
  const shelf = shelfOf(file, text);
  if (!shelf) return;
  removeParsedCopy(file);
  shelf.add({ data: packed(data) }, SECONDS);
}
