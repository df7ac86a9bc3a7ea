import { limits } from '../../grammar/limits.js';
import type { Candidate, SourceLike } from '../../grammar/source.js';
import { cached } from '../../values/cached.js';
import { commandLine } from '../../values/command-line.js';
import { directories, files } from '../../values/files.js';
import { list, pair } from '../../values/joined.js';
import { output } from '../../values/output.js';
import { suggest } from '../../values/suggest.js';
import { type Data, Mistake } from './data.js';
import { entries, Fields, flag, isList, items, placed, regex, seconds, text, texts, unknownWord } from './fields.js';

const NAMED = new Map<string, () => SourceLike>([
  ['any', () => suggest([])],
  ['files', files],
  ['directories', directories],
  ['commandLine', commandLine],
]);

const FORMS = [
  ['suggest', 'keepOrder'],
  ['pattern'],
  ['files'],
  ['output', 'cache'],
  ['list', 'separator'],
  ['pair', 'separator'],
];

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

function commandSource(fields: Fields): SourceLike {
  const provider = fields.required('output', (data) => {
    const [command, ...args] = items(data).map(text);
    if (!command) throw new Mistake(data.at, 'expected a command and its arguments, such as [git, tag]');
    return output(command, args);
  });
  return fields.optional('cache', (data) => cached(provider, { seconds: seconds(data), key: 'output' })) ?? provider;
}

export function readSource(data: Data, depth = 0): SourceLike {
  const { value, at } = data;
  if (isList(value)) return value.map(candidate);
  if (typeof value === 'string') {
    const make = NAMED.get(value);
    if (!make) throw unknownWord(at, 'source', value, [...NAMED.keys()]);
    return make();
  }
  const [form, fields] = Fields.ofForm(data, FORMS);
  const inner = (part: Data): SourceLike => readSource(part, deeper(part, depth));
  const separator = fields.optional('separator', text);
  return placed(data, () => {
    switch (form) {
      case 'suggest':
        return suggest(fields.required(form, items).map(candidate), { keepOrder: fields.optional('keepOrder', flag) });
      case 'pattern':
        return fields.required(form, regex);
      case 'files':
        return files({ extensions: fields.required(form, texts) });
      case 'list':
        return list(fields.required(form, inner), separator);
      case 'pair':
        return pair(
          Object.fromEntries(Array.from(fields.required(form, entries), ([key, part]) => [key, inner(part)])),
          separator,
        );
      default:
        return commandSource(fields);
    }
  });
}
