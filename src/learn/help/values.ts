// Guesses an option's value from what its help says. A guess is only ever suggested, and paths stay on offer.
import type { BodyOption } from '../../adapters/shared/body.js';
import { longFirst } from '../../adapters/shared/spellings.js';
import { WordSource } from '../../grammar/plain-sources.js';
import type { Source } from '../../grammar/source.js';
import { directories, files, filesIfNoneFits } from '../../values/files.js';
import { union } from '../../values/union.js';
import { choicesInPlaceholder, choicesInText } from './choices.js';
import type { HelpOption } from './options.js';
import { KIND } from './word-lists.js';

const FOLDER = /^[[<=]*(dir|directory|folder)[\]>.]*$/i;
/** Of `[KIND:]NAME`, only a part may be left out. */
const IN_BRACKETS = /^\[(?![^[\]]*\][\w<])/;
/** In a name or a placeholder. */
export const PATH = /(?<!pro)file|path|dir(?!ect(?!or))|folder|config/i;
/** At the start of a description. */
const PATH_IN_TEXT = /^(?:\w+ ){0,2}(?:path|file|filename|directory|folder)s?\b(?! (?:format|type|mode))/i;

/** `--config-format` and `--file-type` take no path. */
function mayBePath(labels: readonly string[]): boolean {
  return labels.some((it) => PATH.test(it) && !KIND.test(it.replace(/[\]>]$/, '')));
}

/** Beside a list of words, files are offered at once for `--log-file`, but not for `--file-locking`. */
function isNamedAsPath({ names, placeholder = '' }: HelpOption): boolean {
  return mayBePath([...names, placeholder].map((it) => it.replace(/^.*\w[-_](?=\w)/, '')));
}

function choicesOf(option: HelpOption): string[] {
  const { names, placeholder, preset, description, notes, laterNotes = '' } = option;
  const isWary =
    !names.some((it) => KIND.test(it)) && (mayBePath([...names, placeholder ?? '']) || PATH_IN_TEXT.test(description));
  const found = [notes, laterNotes].map((text) => choicesInText(text, { placeholder, preset, isWary }));
  return found.find((words) => words.length) ?? [];
}

/** The words beside files: at once if the value may well be a path, and else when no word fits. */
export function suggestion(words: readonly string[], hasFiles: boolean): Source {
  return words.length ? union([new WordSource(words, false), hasFiles ? files() : filesIfNoneFits()]) : files();
}

export function optionOf(option: HelpOption): BodyOption {
  const { names, placeholder, isAttached, description, notes, standsApart, isVariadic } = option;
  const inPlaceholder = choicesInPlaceholder(placeholder ?? '');
  const choices = inPlaceholder.length ? inPlaceholder : choicesOf(option);
  const isTyped = /\[(string|number|array|choices)\b|^(one of|one or more|type: (?!boolean))/m.test(notes);
  const takesValue = isTyped || (placeholder !== undefined && !/^\[?bool(ean)?\]?$/i.test(placeholder));
  const source =
    FOLDER.test(placeholder ?? '') && !choices.length ? directories() : suggestion(choices, isNamedAsPath(option));
  // Square brackets around choices are click's way to list them, and do not make the value optional.
  const optional = IN_BRACKETS.test(placeholder ?? '') && (isAttached || !inPlaceholder.length);
  // With only files to offer, it would gain nothing by taking more words, and would hide the commands.
  const variadic = isVariadic && choices.length > 0;
  return {
    kind: 'option',
    names: longFirst(names),
    values: takesValue ? [{ source, optional, variadic }] : [],
    separator: takesValue && isAttached ? '=' : undefined,
    standsApart,
    description,
    repeatable: true,
  };
}
