// Finds the words that a value can be in what the help says of it. Each rule is one way in which authors say that.
import { KIND, type WordList, wordListsIn } from './word-lists.js';

/** What is known of a value besides its text. */
export interface Hints {
  readonly placeholder?: string | undefined;
  readonly preset?: string | undefined;
  /** Only a plain statement counts, since a list in the text of a path is mostly one of examples or extensions. */
  readonly isWary?: boolean;
}

type Rule = (list: WordList, hints: Hints) => boolean;

const WORD = /^[\w+][\w.+:@/-]*$/;
const TYPE = /^(int(eger)?|float|number|string|bool(ean)?|array|object|path|file|dir(ectory)?|url)$/i;
/** A word that stands for what the user will type. */
export const standsIn = (word: string): boolean =>
  /^((user|host|file)?name|id|ip|path|file|dir(ectory)?|ur[il]|option|flag|command|arg)s?$/i.test(word);
const isCapitals = (word: string): boolean => /^[A-Z_]+$/.test(word);

/** The words of `{a,b}`, `<a|b>`, `[a|b]` or `<a or b>`. Capitals stand for something else, unless they are plainly a list. */
export function choicesInPlaceholder(placeholder: string): string[] {
  const inner = placeholder.replace(/ \([^()]*\)/g, '').replace(/^[[<({=]+|[\]>)}.]+$/g, '');
  const words = inner.split(placeholder.includes('{') ? /[,|]| or / : /\|| or /).map((word) => word.trim());
  const isList = words.length > 2 || /^\{\w+,/.test(placeholder);
  const takesCapitals = isList && words.every((word) => isCapitals(word) && !word.split('_').some(standsIn));
  const literal = words.filter((word) => WORD.test(word) && (takesCapitals || !isCapitals(word)));
  return literal.length > 1 && !literal.every((word) => TYPE.test(word)) ? literal : [];
}

const ANNOUNCEMENT = new RegExp(
  String.raw`\b(?:${[
    String.raw`choices?|choose (?:from|between)|(?<!only |most )one of|any of|one or more(?: of)?|either|among|supports|(?<=<)options`,
    String.raw`(?:possible|allowed|valid|legal|accepted|acceptable|supported|available|permitted|recognized)(?: [\w-]+){0,2}?(?=:| are| include| is| ?[[({])`,
    String.raw`(?:possible|allowed|valid|legal|accepted|supported|available) (?:values|options)`,
    String.raw`(?:values|options)(?=:| are)`,
  ].join('|')})(?: (?:are|include|is|these|the following)(?: values| options)?)* ?[:=]? ?[[({]?["']? ?$`,
  'i',
);
const EXAMPLE = /\b(e\.?g\.?|i\.e\.|like|such as|examples?|instance|defaults?(?: to| is)?|including),?:? ?[[(]?$/i;
/** What may stand between a list and its closing bracket. */
const CLOSING = /^(?:[,;.]? ?(?:\.\.\.|etc\.?)|[,;.]? defaults?\b[^()]*)? ?[)\]}>]/i;
const END_OF_SENTENCE = /^(?:$|[.;)](?: |$)| [[(]|[,;] default)/i;

/** `possible values: a, b`, `one of a or b`, `Supported kinds are a, b`. */
const isAnnounced: Rule = ({ before, after, separator }) =>
  ANNOUNCEMENT.test(before) && !(/either $/i.test(before) && separator === 'or' && /^ \w/.test(after));

/** `Must be "a" or "b"`, `WHEN is a, b or c`. Bare words must end the sentence, or they may be any prose. */
const isStated: Rule = ({ before, after, isQuoted }, { placeholder = '' }) => {
  const [, subject] = /\b([A-Z_]{3,})>? (?:is|are):? $/.exec(before) ?? [];
  const isVerb = /\b(?:(?:can|may|must|should) be(?: set to)?|accepts):? [[(]?$/i.test(before);
  const isSubject = subject !== undefined && placeholder.includes(subject);
  return isQuoted ? isVerb || /\b(?:is|be) $/.test(before) : (isVerb || isSubject) && !/^ (?!or )\w/.test(after);
};

/** `a (default), b or c`, and a list that holds the word which is named as the default elsewhere. */
const holdsDefault: Rule = ({ words, marksDefault, separator, before }, { preset }) =>
  marksDefault ||
  (preset !== undefined && words.includes(preset) && separator !== 'and' && !/default\W*$/i.test(before));

/** `a|b|c`, anywhere. Two words with spaces around their bar may be a pipe. */
const hasBars: Rule = ({ separator, words, text, before, after }) =>
  separator === '|' &&
  /(?:^|\s)[[({<]?$/.test(before) &&
  !EXAMPLE.test(before) &&
  (words.length > 2 || /[[({<]$/.test(before) || (!text.includes(' ') && END_OF_SENTENCE.test(after)));

/** `(a, b, c)`, `[a or b]`, `(a/b/c)`. */
const fillsBrackets: Rule = ({ words, before, after, separator }) =>
  /(?:^|\s)[[({]$/.test(before) &&
  CLOSING.test(after) &&
  separator !== 'and' &&
  (words.length > 2 || END_OF_SENTENCE.test(after.replace(CLOSING, '')));

/** `The mode: a, b or c.`, `key type, a or b`, and a text that is only a list. */
const endsSentence: Rule = ({ before, after }) =>
  (/^$|: \(?$| - $/.test(before) || (before.endsWith(', ') && KIND.test(before))) && END_OF_SENTENCE.test(after);

/** `set the format as "a" or "b"`. */
const isInQuotes: Rule = ({ isQuoted }) => isQuoted;

/** These hold for any value. */
const PLAIN_RULES: readonly Rule[] = [isAnnounced, isStated, hasBars];
/** These judge a list by its shape, so it must not be one of examples. */
const SHAPE_RULES: readonly Rule[] = [fillsBrackets, endsSentence, isInQuotes];

/** Two words that are mostly something else: `kbit/s`, `user/repo`, `(hostname or IP)`. */
function isDoubtfulPair({ words, separator }: WordList): boolean {
  if (words.length > 2) return false;
  return separator === '/' ? !/^(on|off|yes|no|true|false)$/i.test(words[0] ?? '') : words.some(standsIn);
}

const BULLET = /^[-*•] +/;
const NAME_IN_ROW = String.raw`["']?\w[\w.+-]*["']?`;
/** `a: text`, `'a' or 'b'  text`, `a (default) - text`, or a word alone. */
const ROW = new RegExp(
  String.raw`^(${NAME_IN_ROW}(?:(?:, ?| or )${NAME_IN_ROW})*),?(?: \([^()]*\))?(?::(?: |$)| {2}| [-–—=] |$)`,
);
const REMARK_IN_ROW = /^(default|type|env|note|see|examples?|warning|docs)$/i;

/** The words that start the rows of a list: those with a bullet, or else those below a line that ends in a colon. */
function choicesInRows(notes: string): string[] {
  const lines = notes.split('\n');
  const bulleted = lines.filter((line) => BULLET.test(line)).map((line) => line.replace(BULLET, ''));
  const heading = lines.findIndex((line) => line.endsWith(':') && !EXAMPLE.test(line));
  const below =
    heading < 0 ? [] : lines.slice(heading + 1).filter((line) => /^(["']|[a-z\d].*(: | {2}| - ))/.test(line));
  const isRemark = (word: string): boolean => !bulleted.length && REMARK_IN_ROW.test(word);
  const words = (bulleted.length ? bulleted : below)
    .flatMap(
      (row) =>
        ROW.exec(row)?.[1]
          ?.replace(/["']/g, '')
          .split(/, ?| or /) ?? [],
    )
    .filter((word) => !isRemark(word));
  return words.length > 1 ? [...new Set(words)] : [];
}

/** `Set it to 'a' for this. Use 'b' for that.` */
function scatteredChoices(text: string): string[] {
  const prose = text.replace(/\b(?:e\.g\.|like|such as|example|default(?=: [[(]))\W.*?(?:\)|\. |$)/gi, '');
  const mentions = prose.matchAll(
    /(?:\b(?:to|be|is|use|or|and|if|when|with)|[.,:;]) (["'])([a-z][\w-]+)\1|=(["'])([a-z][\w-]+)\3/gi,
  );
  return [...new Set(Array.from(mentions, (it) => it[2] ?? it[4] ?? ''))];
}

function presetIn(text: string): string | undefined {
  return /\bdefaults?(?: to| is| value is)?[:=]? ?["']?(\w[\w+-]*(?:\.\w+)*)["']?(?:[)\].,;]|$)/i.exec(text)?.[1];
}

/** A line may end a sentence with no full stop. */
const UNMARKED_END = /(?<=\w)\n(?=default:|[A-Z][a-z]+ [a-z])/g;
/** These list the parts of a value. */
const OF_A_PART = /\b(suffix(es)?|prefix(es)?|units?)\b\W*(of |values: )?$/i;

/** `notes` has a line for each line of the screen. Gives the words of the first rule that finds some. */
export function choicesInText(notes: string, given: Hints): string[] {
  const text = notes.replace(UNMARKED_END, '. ').replace(/\s+/g, ' ').trim();
  const hints = { ...given, preset: given.preset ?? presetIn(text) };
  const lists = wordListsIn(text).filter(
    ({ words, before }) => words.length > 1 && !words.every((it) => TYPE.test(it)) && !OF_A_PART.test(before),
  );
  const firstBy = (rules: readonly Rule[], among = lists): readonly string[] | undefined =>
    rules.map((rule) => among.find((list) => rule(list, hints))).find(Boolean)?.words;
  const rows = choicesInRows(notes);
  const isRowsAnnounced = notes.split('\n').some((line) => line.endsWith(':') && ANNOUNCEMENT.test(line));
  if (rows.length && isRowsAnnounced) return rows;
  const stated = firstBy(PLAIN_RULES);
  const scattered = scatteredChoices(text);
  // As in `defaults to 'a', and can also be 'b' or 'c'`.
  if (stated) return [...(stated.every((word) => scattered.includes(word)) ? scattered : stated)];
  if (hints.isWary) return [];
  const likely = lists.filter((list) => !EXAMPLE.test(list.before) && !isDoubtfulPair(list));
  const shaped = firstBy([holdsDefault]) ?? firstBy(SHAPE_RULES, likely) ?? [];
  const [longest = []] = [shaped, rows, scattered].toSorted((a, b) => b.length - a.length);
  return longest.length > 1 ? [...longest] : [];
}
