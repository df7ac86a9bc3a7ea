// The `read` source as a definition file spells it.
import type { Folder } from '../../../../grammar/paths-outline.js';
import type { Source } from '../../../../grammar/source.js';
import { type Data, Mistake } from '../data.js';
import { type Fields, isList, regex, texts } from '../fields.js';
import { keysAt } from './keys.js';
import { matchesOf } from './matches.js';
import { type FileName, type Format, ReadSource } from './source.js';

export const READ_KEYS = ['read', 'keys', 'matches'];

function matchesFormat(data: Data): Format {
  const { source } = regex(data);
  // With an empty alternative it matches any text, and so shows its groups.
  const groups = new RegExp(`|${source}`).exec('')?.groups;
  if (groups && !('word' in groups))
    throw new Mistake(data.at, 'a pattern with named groups needs one called word, as in (?<word>\\w+)');
  return matchesOf(new RegExp(source, 'gm'));
}

export function readSourceIn(fields: Fields, at: number, textOrName: (data: Data) => Folder): Source {
  const names = fields.required('read', (data) => {
    const given = (isList(data.value) ? data.value : [data]).map(textOrName);
    if (given.length && !given.includes('')) return given as FileName[];
    throw new Mistake(data.at, 'expected the name of a file, or a list of them, such as [deno.json, deno.jsonc]');
  });
  const path = fields.optional('keys', texts);
  const matches = fields.optional('matches', matchesFormat);
  if (path && matches) throw new Mistake(at, 'read takes either keys or matches, and not both');
  const format = path ? keysAt(path) : matches;
  if (!format) throw new Mistake(at, 'read needs keys or matches, as in { read: package.json, keys: scripts }');
  return new ReadSource(names, format);
}
