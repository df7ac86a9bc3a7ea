import fc from 'fast-check';

/** A control sequence that no shell sends by itself. */
export const SET_TITLE = '\x1b]2;seized\x07';

const PIECES = [
  ...' !"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~aZ9',
  ...[
    'é',
    'e\u0301',
    '日',
    '😀',
    '\u00a0',
    '\u200b',
    '\t',
    '\n',
    '\r',
    '\x1b[31m',
    SET_TITLE,
    '\x07',
    '\x7f',
    '\u009b',
    '\u202e',
  ],
  ...[
    '$(touch ran)',
    '`touch ran`',
    '(touch ran)',
    '; touch ran',
    '$HOME',
    '${x}',
    '!!',
    '~root',
    '{a,b}',
    '%s',
    '\\n',
    "''",
    '--',
  ],
];

/** Text made of all that shells treat specially. */
export const hostileText = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 6 })
  .map((pieces) => pieces.join(''));

/** The states in which a word can be: unquoted, and in each kind of open quote. */
export const quotesOf = (shell) => ['', "'", '"', ...({ bash: ["$'"], zsh: ["$'"], nushell: ['`'] }[shell] ?? [])];

/** fish reads candidates as lines, and would expand a home that is not in quotes. */
export function isLeftOut(shell, value, typed) {
  const isHome = /^~(root)?(\/|$)/.test(value) && typed === '';
  if (shell === 'powershell') return value === '--%';
  // eslint-disable-next-line no-control-regex
  return shell === 'fish' && (isHome || /[\x00-\x1f\x7f-\x9f\u202e]/.test(value));
}

/** Typed text that a shell acts on by itself at TAB, whatever the command. */
const OWN_BUSINESS = { bash: /(?<=\{)@/, zsh: /^=/, fish: /[*?]/ };

/** For each quote: what cannot be typed after it, and what needs the escape character. */
const SPELLING = {
  nushell: {
    escape: '\\$&',
    '': [/[^\wé日./,:=@+\\!&%-]|^[+/-]*=/u],
    "'": [/[^ -~é日]|'/u],
    '"': [/[^ -~é日]/u, /["\\]/g],
    '`': [/[^ -~é日]|`/u],
  },
  powershell: {
    escape: '`$&',
    '': [/[^ -~é日]|^\$|(?<=^-)[^-]|(?<=^--.*)[^\w-]/u, /[^\wé日./:=+\\-]/g],
    "'": [/[^ -~é日]|'/u],
    '"': [/[^ -~é日]/u, /["$`]/g],
  },
};

/** The start of a value, as far as a person could type it after the quote. It is never the whole value. */
export function typedStart(shell, quote, value, length) {
  const characters = Array.from(value);
  // fish offers a word that starts with a dot only once the dot is typed.
  const wanted = Math.max(Math.min(length, characters.length - 1), Number(shell === 'fish' && value.startsWith('.')));
  if (SPELLING[shell]) {
    const {
      escape,
      [quote]: [cannot, needsEscape = /(?!)/g],
    } = SPELLING[shell];
    return quote + characters.slice(0, wanted).join('').split(cannot)[0].replace(needsEscape, escape);
  }
  const untypable = { '': /[^ -~é日]/u, "'": /[^ -~é日]|'/u, '"': /[^ -~é日]|!/u, "$'": /[^ -~é日]|['\\]/u }[quote];
  const [start] = characters.slice(0, wanted).join('').split(untypable)[0].split(OWN_BUSINESS[shell]);
  const special = shell === 'fish' ? { "'": /\\/g, '"': /["$\\]/g } : { "'": /(?!)/g, "$'": /(?!)/g, '"': /["$\\`]/g };
  return quote + start.replace(special[quote] ?? /[^\wé日./,:=@+-]/g, '\\$&');
}

/** What must be typed after TAB. After some characters fish takes a word to be unfinished, and leaves its quote open. */
export function closingKeys(shell, quote, value) {
  return shell === 'fish' && /[@=/:.,-]$/.test(value) && value !== '.' ? quote : '';
}
