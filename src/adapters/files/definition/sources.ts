import { limits } from '../../../grammar/limits.js';
import type { Folder } from '../../../grammar/paths-outline.js';
import type { Candidate, SourceLike } from '../../../grammar/source.js';
import { cached } from '../../../cache/cached.js';
import { commandLine } from '../../../values/command-line.js';
import { directories, files, filesIfNoneFits, type FilesSettings } from '../../../values/files.js';
import { list, pair } from '../../../values/joined.js';
import { number } from '../../../values/number.js';
import { output } from '../../../values/output.js';
import { suggest } from '../../../values/suggest.js';
import { anyOf } from '../../../values/union.js';
import { type Data, Mistake } from './data.js';
import {
  decimal,
  entries,
  Fields,
  flag,
  isList,
  items,
  placed,
  regex,
  seconds,
  text,
  texts,
  unknownWord,
} from './fields.js';
import { READ_KEYS, readSourceIn } from './read/index.js';

const NAMED = new Map<string, () => SourceLike>([
  ['any', () => suggest([])],
  ['files', files],
  ['filesIfNoneFits', filesIfNoneFits],
  ['directories', directories],
  ['number', number],
  ['commandLine', commandLine],
]);

const FORMS = [
  // It comes first, so that a `pattern` or `files` beside it is the key that is called unknown.
  READ_KEYS,
  ['suggest', 'keepOrder'],
  ['pattern'],
  ['files'],
  ['directories'],
  ['number'],
  ['anyOf'],
  ['output', 'cache', 'env', 'everywhere'],
  ['list', 'separator'],
  ['pair', 'separator', 'others'],
  ['commandLine'],
];

/** The options and arguments that a `from`, an `output` or a `read` names, each with its offset. They may be declared further on. */
export type Mentions = Map<string, number>;

export function deeper(data: Data, depth: number): number {
  if (depth < limits.nesting) return depth + 1;
  throw new Mistake(data.at, `nested more than the limit of ${limits.nesting} levels`);
}

function candidate(data: Data): Candidate {
  if (!(data.value instanceof Map)) return text(data);
  const fields = new Fields(data, ['value', 'description', 'group', 'noSpace']);
  return {
    value: fields.required('value', text),
    description: fields.optional('description', text),
    group: fields.optional('group', text),
    noSpace: fields.optional('noSpace', flag),
  };
}

function commandSource(fields: Fields, mentions: Mentions): SourceLike {
  // output() takes the name of an option or an argument in place of its object.
  const word = (data: Data): string => textOrName(data, mentions) as string;
  const provider = fields.required('output', (data) => {
    const [first, ...rest] = items(data);
    const command = first && text(first);
    const args = rest.map((each) => (isList(each.value) ? each.value.map(word) : word(each)));
    if (!command) throw new Mistake(data.at, 'expected a command and its arguments, such as [git, tag]');
    return output(command, args);
  });
  const lifetime = fields.optional('cache', seconds);
  const withCache = <T>(key: string, read: (data: Data) => T): T | undefined =>
    fields.optional(key, (data) => {
      if (lifetime === undefined) throw new Mistake(data.at, `${key} needs cache, as in cache: 60`);
      return read(data);
    });
  // A file works nothing out as it starts, so its key is the same at every TAB.
  const settings = { key: 'output', env: withCache('env', texts) ?? [], everywhere: withCache('everywhere', flag) };
  return lifetime === undefined ? provider : cached(provider, { ...settings, seconds: lifetime });
}

function textOrName(data: Data, mentions: Mentions): Folder {
  if (!(data.value instanceof Map)) return text(data);
  const [form, fields] = Fields.ofForm(data, [['option'], ['arg']]);
  const name = fields.required(form, text);
  if (name.startsWith('-') !== (form === 'option')) {
    throw new Mistake(data.at, `the name of an option starts with "-", and that of an argument does not`);
  }
  if (!mentions.has(name)) mentions.set(name, data.at);
  return { kind: 'named', name };
}

function pathSettings(data: Data, keys: readonly string[], mentions: Mentions): FilesSettings {
  const fields = new Fields(data, keys);
  const from = fields.optional('from', (each) => textOrName(each, mentions)) as FilesSettings['from'];
  if (!keys.includes('names')) return { from };
  return { from, extensions: fields.optional('extensions', texts), names: fields.optional('names', texts) };
}

function numberSource(data: Data): SourceLike {
  const fields = new Fields(data, ['min', 'max', 'integer']);
  return number({
    min: fields.optional('min', decimal),
    max: fields.optional('max', decimal),
    integer: fields.optional('integer', flag),
  });
}

export function readSource(data: Data, mentions: Mentions, depth = 0): SourceLike {
  const { value, at } = data;
  if (isList(value)) return value.map(candidate);
  if (typeof value === 'string') {
    const make = NAMED.get(value);
    if (!make) throw unknownWord(at, 'source', value, [...NAMED.keys()]);
    return make();
  }
  const [form, fields] = Fields.ofForm(data, FORMS);
  const inner = (part: Data): SourceLike => readSource(part, mentions, deeper(part, depth));
  const separator = fields.optional('separator', text);
  return placed(data, () => {
    switch (form) {
      case 'suggest':
        return suggest(fields.required(form, items).map(candidate), { keepOrder: fields.optional('keepOrder', flag) });
      case 'pattern':
        return fields.required(form, regex);
      case 'files':
        return fields.required(form, (each) =>
          files(
            each.value instanceof Map
              ? pathSettings(each, ['extensions', 'names', 'from'], mentions)
              : { extensions: texts(each) },
          ),
        );
      case 'directories':
        return directories(fields.required(form, (each) => pathSettings(each, ['from'], mentions)));
      case 'number':
        return fields.required(form, numberSource);
      case 'anyOf':
        return anyOf(...fields.required(form, items).map(inner));
      case 'list':
        return list(fields.required(form, inner), separator);
      case 'pair':
        return pair(
          Object.fromEntries(Array.from(fields.required(form, entries), ([key, part]) => [key, inner(part)])),
          separator,
          { others: fields.optional('others', inner) },
        );
      case 'read':
        return readSourceIn(fields, at, (each) => textOrName(each, mentions));
      case 'commandLine':
        return commandLine(fields.required(form, text));
      default:
        return commandSource(fields, mentions);
    }
  });
}
