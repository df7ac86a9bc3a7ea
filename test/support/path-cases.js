// Random folders, filters and typed starts, for comparing a program's paths with a shell's own.
import fc from 'fast-check';

const STEMS = [
  'my',
  'My',
  'my ',
  'my_',
  'my-',
  'da',
  '.da',
  '.',
  'Über',
  'über',
  'от',
  'От',
  '日本',
  '[id]',
  "it's",
  'a&b',
];
const PIECES = [...'aB7é #%()+@;!^{}$~"\'`\\*?:=', '', '', '', ''];
const ENDINGS = ['.json', '.JSON', '.lock.json', '.c++', '.env', '.ДОК', '@2x.png', '.a b', ".o'k", '.(1)', '.txt', ''];

export const FILTERS = [
  {},
  { folders: true },
  { extensions: ['json'] },
  { extensions: ['c++', 'env', 'док', 'a b'] },
  { extensions: ["o'k", '(1)'], names: ['*@2x.png'] },
  { names: ['Über*', 'my *', '[id]*', "it's*", 'a&b*', '*$*', '*"*', '*#*', '*\\*', '*?*', '*~*', '*;*', '*{*'] },
];

/** What stands on the line before the path, and how much of that is in the path's own word. */
export const PLACES = {
  word: 'word ',
  option: '--to ',
  equals: '--to=',
  letter: '-t',
  pair: 'pair key=',
  list: 'list first,',
  beside: 'beside ',
};

/** Written without tabrule's patterns: whether the parts between the stars come in order, and at both ends. */
function fits(name, pattern) {
  const [first, ...rest] = pattern.toLowerCase().split('*');
  const last = rest.pop();
  let left = name.toLowerCase();
  if (last === undefined || !left.startsWith(first)) return left === first;
  left = left.slice(first.length);
  for (const part of rest) {
    if (!left.includes(part)) return false;
    left = left.slice(left.indexOf(part) + part.length);
  }
  return left.endsWith(last);
}

export function isWanted({ name, isFolder }, { folders, extensions = [], names = [] }) {
  const patterns = [...extensions.map((it) => `*.${it}`), ...names];
  return isFolder || (!folders && (!patterns.length || patterns.some((it) => fits(name, it))));
}

const entry = fc.record({
  stem: fc.nat(1),
  middle: fc.array(fc.constantFrom(...PIECES), { maxLength: 2 }),
  ending: fc.constantFrom(...ENDINGS),
  isFolder: fc.constantFrom(false, false, false, true),
});

/** Names share one of two stems, so that they compete. Each holds a mark, `q` and a digit, by which a listing shows it. */
export const pathCases = fc
  .record({
    stems: fc.tuple(fc.constantFrom(...STEMS), fc.constantFrom(...STEMS)),
    entries: fc.array(entry, { minLength: 2, maxLength: 5 }),
    folder: fc.constantFrom('', '', '', 'sub/', 'two words/', './', '~/own/', '$ONE/$TWO/', "o'dd $x/"),
    filter: fc.integer({ min: 0, max: FILTERS.length - 1 }),
    place: fc.constantFrom(...Object.keys(PLACES)),
    quote: fc.constantFrom('', '', "'", '"'),
    length: fc.integer({ min: 0, max: 7 }),
    form: fc.constantFrom('as it is', 'as it is', 'as it is', 'as it is', 'lower case', 'wildcard'),
  })
  .map(({ stems, entries, ...rest }) => ({
    ...rest,
    entries: entries.map(({ stem, middle, ending, isFolder }, at) => ({
      name: `${stems[stem]}${middle.join('')}q${at}${isFolder ? '' : ending}`,
      isFolder,
    })),
  }));
