// Reads a usage, such as `tool [-v] [--out <file>] <command> [args]`.
import type { Line } from './lines.js';
import { readTerm, type Term } from './terms.js';

/** What a usage shows after the words that lead to its screen. */
export interface Usage {
  /** Each form of the line, without those words. */
  readonly forms: readonly string[];
  readonly showsCommand: boolean;
  /** An argument that may be a file can stand where a command does. */
  readonly showsFile: boolean;
  /** Where the options stand, if only on one side of the command. */
  readonly optionsStand: 'before' | 'after' | undefined;
  /** What stands for its arguments, in lower case. */
  readonly placeholders: ReadonlySet<string>;
}

const COMMAND = /^(sub-?)?(comm?and[eo]?|cmd|action|verb|task|operation|befehl|kommando)s?$/;
const OPTIONS = /^(option|flag|switch|opt)(s|es|en)?$/;
/** Placeholders that say nothing of what the argument is. */
const VAGUE = /^(args?|arguments?|params?|parameters?|global|\+.*)$/;

/** A line may start with the words that lead to the screen. Gives the rest of it if so. */
export function afterPath(text: string, [name = '', ...words]: readonly string[]): string | undefined {
  const [first = '', ...others] = text.replace(/^[$>] /, '').split(' ');
  const isName = first.replace(/^.*\//, '').replace(/(\.\w+|\[EXE\])$/, '') === name || first === name;
  return isName && words.every((word, at) => others[at] === word) ? others.slice(words.length).join(' ') : undefined;
}

/** A usage need not have a heading, or one in English. `alias` is the name that the program gives itself there. */
function formIn({ text, section }: Line, path: readonly string[], alias: string | undefined): string | undefined {
  if (section === 'aside') return undefined;
  const form = afterPath(text.replace(/^\p{L}+( \p{L}+)? ?: +/u, ''), path);
  if (section !== 'usage') return form !== undefined && /^[[<]/.test(form) ? form : undefined;
  const words = text.replace(/^[$>] /, '').split(' ');
  return form ?? (words[0] === alias ? words.slice(path.length).join(' ') : undefined);
}

/** Options with their values: in brackets, or bare. */
const OPTION_PARTS = /\[ ?-(?:[^[\]]|\[[^[\]]*\])*\]|(?<![\w<])--?\w\S*(?: (?:<[^<>]*>|[A-Z_]+\b|\{[^{}]*\}))?/g;

/** The words of a form that are no options, up to any description beside it. */
function wordsOf(form: string): string[] {
  const [bare = ''] = form.replace(OPTION_PARTS, '-').split('  ', 1);
  return bare.toLowerCase().match(/\+?\p{L}[\p{L}\d_-]*/gu) ?? [];
}

/** The first argument of a form if it stands in brackets, such as `[a|b]`. */
export function firstArgumentIn(form: string): string {
  const rest = form.replace(OPTION_PARTS, '').replace(/\[(options?|flags)\](\.\.\.)?/gi, '');
  return /^ *([[<{(]+[^[\]<>{}()]*[\]>})]+)(?:\.\.\.)?(?= |$)/.exec(rest)?.[1] ?? '';
}

/** The first argument is a placeholder, and not a command's name. */
function startsWithFile(form: string): boolean {
  const [first] = wordsOf(form).filter((word) => !OPTIONS.test(word) && !VAGUE.test(word));
  const isName = /^(\[[^\]]*\] )*([a-z{]|[a-z|-]+$)/.test(form) && !/file|path/.test(first ?? '');
  return first !== undefined && !COMMAND.test(first) && !isName && !/^(\[[^\]]*\] )*\{/.test(form);
}

function sideOfOptions(form: string): Usage['optionsStand'] {
  const words = wordsOf(form.replace(/\[(sub)?command (options|flags)\]/i, ''));
  const at = words.findIndex((word) => COMMAND.test(word));
  const hasOptions = (some: readonly string[]): boolean => some.some((word) => OPTIONS.test(word));
  const [before, after] = [hasOptions(words.slice(0, at)), hasOptions(words.slice(at))];
  return at < 0 || before === after ? undefined : before ? 'before' : 'after';
}

/** `path` holds the program's name, and the subcommands that led to this screen. */
export function usageOn(lines: readonly Line[], path: readonly string[]): Usage {
  const first = lines.find(({ text, section, isHeading }) => section === 'usage' && text !== '' && !isHeading);
  const alias = first?.text.replace(/^[$>] /, '').split(' ', 1)[0];
  const forms = lines
    .flatMap((line) => formIn(line, path, alias) ?? [])
    .flatMap((form) => form.split(` | ${path.join(' ')} `));
  const continued = lines.flatMap(({ text, section }) => (section === 'usage' && /^[[<]/.test(text) ? text : []));
  const placeholders = new Set([...forms, ...continued].flatMap(wordsOf));
  return {
    forms,
    showsCommand: [...placeholders].some((word) => COMMAND.test(word)),
    showsFile: forms.some(startsWithFile),
    optionsStand: forms.map(sideOfOptions).find(Boolean),
    placeholders,
  };
}

/** Whether `-abc` in brackets is three letters, and not one name. */
function isCluster(letters: string): boolean {
  const lower = Array.from(letters.toLowerCase());
  const isSorted = lower.join() === lower.toSorted().join();
  const isUnspeakable = !/[aeiouy]/.test(letters) || /[A-Z].*[A-Z]/.test(letters);
  return new Set(letters).size === letters.length && (isSorted || isUnspeakable);
}

/** Where an option starts, unless it is the long name of the letter before it. */
const OPTION_START = /(?<=[[(| ]|^)(?<!(?<![\w-])-\w ?\| ?(?=--))-/g;
const BEFORE_LONG_NAME = /^ ?\| ?(?=--)/;
const NOTHING = /(?!)/;

function optionsAt(text: string, index: number): Term[] {
  const rest = text.slice(index);
  const [, letters] = (text[index - 1] === '[' && /^-([A-Za-z\d@]{2,})\]/.exec(rest)) || [];
  if (letters && isCluster(letters))
    return Array.from(letters, (it) => ({ names: [`-${it}`], placeholder: undefined, isAttached: false }));
  // Of `-p | --paginate | --no-pager`, only the letter and the name after it are one option.
  const [term] = readTerm(rest, /^-\w ?\|/.test(rest) ? BEFORE_LONG_NAME : NOTHING) ?? [];
  if (!term || /^-\w{2,}$/.test(term.names.join())) return [];
  return [{ ...term, names: term.names.slice(0, term.names[2]?.startsWith('--no') ? 3 : 2) }];
}

/** The options in a part of a usage. */
export function optionsInForm(text: string): Term[] {
  return Array.from(text.matchAll(OPTION_START)).flatMap(({ index }) => optionsAt(text, index));
}
