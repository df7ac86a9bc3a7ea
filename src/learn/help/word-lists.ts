// Finds the lists of words in prose, such as `a, b or c` and `'a' | 'b'`. choices.ts judges which of them are values.

export interface WordList {
  readonly words: readonly string[];
  /** The text just in front of it, and just behind it. */
  readonly before: string;
  readonly after: string;
  /** What parts its first two words: `,`, `|`, `/`, `or` or `and`. */
  readonly separator: string;
  /** As it is written. */
  readonly text: string;
  /** Each word stands in quotes. */
  readonly isQuoted: boolean;
  /** A remark says which of the words is the default. */
  readonly marksDefault: boolean;
}

interface Item {
  readonly word: string;
  readonly isQuoted: boolean;
  readonly remark: string;
  /** What parts it from the item before. */
  readonly separator: string;
  readonly end: number;
}

/** So much of the text around a list is kept. */
const CONTEXT = 80;

/** The end of `q[uiet]` may be left out. */
const BARE = String.raw`\w(?:[\w+-]|[.:](?=\w))*(?:\[[a-z]+\](?![[\w]))?`;
/** Stars mark a default, and are no quotes. */
const QUOTED = String.raw`["'‘“*]([\w+.][\w.+:@/-]*)["'’”*](?!\w)`;
/** As in `plain (default)`, and `month -M`. */
const REMARK = String.raw` ?\([^()]{1,80}\)| -\w(?![\w-])`;
const ITEM = new RegExp(`(?:${QUOTED}|(${BARE}))(${REMARK})?`, 'y');
const ITEM_START = /(?<![\w'’<$=/.-])(?:\w|["'‘“*][\w+.])/g;
const SEPARATOR = /,? (and\/or|or|and) | ?([,|]) ?|( \/ |\/ ?)/y;
/** After a word of a list, these show that it was the start of a phrase, as in `a, b, plain text` or `a, default: b`. */
const PHRASE = /^(?: [\w"'<]|:|=|'\w)/;
const NO_VALUE = /^(etc|e\.g|i\.e|the|which|too|so|or)$/;
/** These start a phrase even after `or`. */
const ARTICLE = /^(an?|any|some|other|your|path)$/;
/** What a value with fixed words tends to be called. */
export const KIND = /(type|mode|format|level|style|method|kind|strategy|policy|order|algorithm)s?,? ?$/i;

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

function itemAt(text: string, index: number, separator: string): Item | undefined {
  const [whole, quoted, bare = '', remark = ''] = matchAt(ITEM, text, index) ?? [];
  if (whole === undefined || NO_VALUE.test(bare)) return undefined;
  const word = quoted ?? bare.replace(/[[\]]/g, '');
  return {
    word,
    isQuoted: quoted !== undefined && !whole.startsWith('*'),
    remark,
    separator,
    end: index + whole.length,
  };
}

/** A list keeps to one sign between its words, and ends soon after an `and` or `or`. In `a/b, c`, a slash joins synonyms. */
function goesOn(items: readonly Item[], next: Item): boolean {
  const [first, second] = items;
  if (first?.isQuoted && (second?.isQuoted ?? true) && !next.isQuoted) return false;
  if (!second) return true;
  const last = items.at(-1)?.separator ?? '';
  const signs = last + next.separator;
  return next.separator === last || /^(,[a-z/]|\/,)/.test(signs);
}

/** In `key type, PEM or DER` and `to show, "a", "b"`, the word in front of the first comma only leads to the list. */
function leadsIn(before: string, first: Item, second: Item): boolean {
  if (second.separator !== ',' || first.isQuoted) return false;
  return second.isQuoted || (/\w $/.test(before) && KIND.test(first.word));
}

function itemsAt(text: string, index: number, before: string): Item[] {
  const items: Item[] = [];
  for (let item = itemAt(text, index, ''); item && goesOn(items, item);) {
    if (items.length === 1 && items[0] && leadsIn(before, items[0], item)) break;
    items.push(item);
    const [whole, ...signs] = matchAt(SEPARATOR, text, item.end) ?? [];
    item = whole === undefined ? undefined : itemAt(text, item.end + whole.length, signs.join('').trim());
  }
  const last = items.at(-1);
  const startsPhrase = last && (last.separator === ',' || ARTICLE.test(last.word)) && !last.isQuoted && !last.remark;
  return startsPhrase && PHRASE.test(text.slice(last.end, last.end + 2)) ? items.slice(0, -1) : items;
}

/** The lists of two words or more in a text of one line. */
export function wordListsIn(text: string): WordList[] {
  const lists: WordList[] = [];
  for (let start = matchAt(ITEM_START, text, 0); start;) {
    const { index } = start;
    const before = text.slice(Math.max(0, index - CONTEXT), index);
    const items = itemsAt(text, index, before);
    const [second, last] = [items[1], items.at(-1)];
    if (second && last) {
      lists.push({
        words: [...new Set(items.map(({ word }) => word))],
        before,
        after: text.slice(last.end, last.end + CONTEXT),
        separator: second.separator,
        text: text.slice(index, last.end),
        isQuoted: items.every(({ isQuoted }) => isQuoted),
        marksDefault: items.slice(0, -1).some(({ remark }) => /^ ?\((the )?default\)/i.test(remark)),
      });
      // In `a knot (bend|hitch) or a name`, the list that matters is in a remark.
      for (const { remark } of items) lists.push(...wordListsIn(remark));
    }
    start = matchAt(ITEM_START, text, second && last ? last.end : index + start[0].length);
  }
  return lists;
}
