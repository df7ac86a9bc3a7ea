// Guesses an option's value from what its help says. A guess is only ever suggested, and paths stay on offer.
import type { BodyOption } from '../../adapters/shared/body.js';
import { longFirst } from '../../adapters/shared/spellings.js';
import { WordSource } from '../../grammar/plain-sources.js';
import type { Source } from '../../grammar/source.js';
import { directories, files, filesIfNoneFits } from '../../values/files.js';
import { union } from '../../values/union.js';
import type { HelpOption } from './options.js';

const WORD = /^[\w+][\w.+:@/-]*$/;
const TYPE = /^(int(eger)?|float|number|string|bool(ean)?|array|object|path|file|url)$/i;
const FOLDER = /^[[<=]*(dir|directory|folder)[\]>.]*$/i;
const LIST_START = new RegExp(
  [
    String.raw`\b(?:choices|possible values|allowed values|valid (?:values|options)|one of|one or more|either|(?<=<)options)(?: are)?\b:? *[[({]?`,
    // With no word to announce them: `(a | b`, `(a, b, c)` and `is 'a', 'b'`.
    String.raw`\((?=[\w-]+ ?\| ?\w|[\w-]+(?:, [\w-]+){2,}\))`,
    String.raw`\b(?:is|be) (?=['"][\w-]+['"](?:,| or) ['"])`,
  ].join('|'),
  'i',
);

/** The words of `{a,b}`, `<a|b>` or `[a|b]`. */
export function choicesInPlaceholder(placeholder: string): string[] {
  const inner = placeholder.replace(/^[[<({=]+|[\]>)}.]+$/g, '');
  const words = inner.split(placeholder.includes('{') ? /[,|]/ : '|').map((word) => word.trim());
  const literal = words.filter((word) => WORD.test(word) && !/^[A-Z_]+$/.test(word));
  return literal.length > 1 && !literal.every((word) => TYPE.test(word)) ? literal : [];
}

function choicesInText(notes: string): string[] {
  const start = LIST_START.exec(notes);
  if (!start) return [];
  const after = notes.slice(start.index + start[0].length);
  if (after.startsWith('\n- ')) return Array.from(after.matchAll(/^- ([\w.+-]+)/gm), ([, word = '']) => word);
  const [list = ''] = after.split(/[\])}>;]|\.(?:\s|$)|,?\s+\(?(?:- )?(?:default|preset|env)\b/i);
  const words = list
    .split(/,\s*(?:or\s+|and\s+)?|\s*\|\s*|\s+or\s+|(?<=\d)\//)
    .map((word) => word.trim().replace(/^["']|["']$/g, ''));
  const end = words.findIndex((word) => !WORD.test(word));
  return end < 0 && words.length > 1 ? words : end > 1 ? words.slice(0, end) : [];
}

/** The words beside files: at once if the value may well be a path, and else when no word fits. */
export function suggestion(words: readonly string[], mayBePath: boolean): Source {
  return words.length ? union([new WordSource(words, false), mayBePath ? files() : filesIfNoneFits()]) : files();
}

export function optionOf({ names, placeholder, isAttached, description, notes }: HelpOption): BodyOption {
  const inPlaceholder = choicesInPlaceholder(placeholder ?? '');
  const choices = inPlaceholder.length ? inPlaceholder : choicesInText(notes);
  const isTyped = /\[(string|number|array|choices)\b|^(one of|one or more|type: (?!boolean))/m.test(notes);
  const takesValue = isTyped || (placeholder !== undefined && !/^\[?bool(ean)?\]?$/i.test(placeholder));
  const mayBePath = /file|path|dir|folder|config/i.test(`${names.join()} ${placeholder ?? ''}`);
  const source = FOLDER.test(placeholder ?? '') && !choices.length ? directories() : suggestion(choices, mayBePath);
  // Square brackets around choices are click's way to list them, and do not make the value optional.
  const optional = placeholder?.startsWith('[') === true && (isAttached || !inPlaceholder.length);
  return {
    kind: 'option',
    names: longFirst(names),
    values: takesValue ? [{ source, optional }] : [],
    separator: takesValue && isAttached ? '=' : undefined,
    description: description.replace(
      /(\s*\[(boolean|string|number|array|count|required|(default|choices|possible values|env):[^\]]*)\])+$/,
      '',
    ),
    repeatable: true,
  };
}
