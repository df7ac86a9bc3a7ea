// Reads a term: the names of one option and what stands for its value, as in `-o, --output <file>`.

export interface Term {
  readonly names: readonly string[];
  /** Such as `<file>` or `{a,b}`. */
  readonly placeholder: string | undefined;
  /** Its value must be in the same word, as with `--color[=WHEN]` and `--format=...`. */
  readonly isAttached: boolean;
  /** The value that it has when it is not given, where the term shows that. */
  readonly preset?: string;
  /** It takes any number of words, as argparse shows with `X [X ...]`. */
  readonly isVariadic?: boolean;
  /** The screen shows a value right behind its letter, as in `-D<name>`. */
  readonly isJoined?: boolean;
}

const oneOf = (...patterns: readonly string[]): string => `(?:${patterns.join('|')})`;

const LONG = String.raw`--(?:\[no-?\])?[A-Za-z\d](?:[\w.+-]|:(?=[a-z]{2}))*(?<![.:-])`;
const LONG_WITH_ONE_DASH = String.raw`-(?:\[no-?\])?[A-Za-z](?:[\w-]|\.(?=\w))+(?<!-)`;
const LETTER = String.raw`-(?:[A-Za-z\d?#@]|\.(?=[, ]|$))`;
const NAME = new RegExp(`^${oneOf(LONG, LONG_WITH_ONE_DASH, LETTER)}`);
/** Says that the option may be repeated: `-v...`, or `-v|vv|vvv`. */
const REPEATS = /^(?:\.\.\.|(?:\|([a-z])\1+)+)/;
/** In `--define:K=V`, all after the colon is the user's to type. */
const AFTER_COLON = /^:[A-Z.<]\S*/;
/** In `-c[:<stream>] <codec>`, the brackets hold more of the name, and the value comes after them. */
const QUALIFIER = /^\[:[^[\]]*\](?= <)/;
/** kubectl shows the default where others name the value: `--tail=-1:`, `--output='':`. */
const PRESET = /^=(?:'([^']*)'|(\[[^\]]*\]|[^\s<[{A-Z]\S*)):(?= |$)/;
/** Go's type for a value that may be left out, as in `--dry-run string[="all"]`. */
const OPTIONAL_IN_GO = /^ (?:string\w*|u?int\d*|duration|\w*[a-z][A-Z]\w*)(?=\[=)/;

const IN_ANGLES = String.raw`<(?:[^<>]|<[^<>]*>)*>`;
const IN_SQUARES = String.raw`\[(?:[^[\]]|\[(?:[^[\]]|\[[^[\]]*\])*\])*\]`;
const IN_BRACES = String.raw`\{[^{}]*\}`;
const ALTERNATIVES = String.raw`\([^() |,]*[|,][^() ]*\)`;
const BRACKETED = oneOf(IN_ANGLES, IN_SQUARES, IN_BRACES, ALTERNATIVES);
const MORE_OF_WORD = String.raw`[^\s,|\]]`;

const AFTER_EQUALS = String.raw`=(?:(?=,)|[^\s,]+(?:,[^\s,-][^\s,]*)*)`;
/** A value in the same word as the name. */
const ATTACHED = new RegExp(`^${oneOf(`=?${BRACKETED}`, AFTER_EQUALS)}${oneOf(BRACKETED, MORE_OF_WORD)}*`);

const BRACKETS_FIRST = `${BRACKETED}${oneOf(BRACKETED, String.raw`\|(?![ -])`, MORE_OF_WORD)}*`;
const CAPITALS = String.raw`[A-Z](?:[A-Z\d_:=.|/-]|,(?=[A-Z.]))*(?:\[\S*\])?(?= {2}| [A-Z[<]|,? -|$|\])`;
const LAST_WORD = String.raw`[A-Za-z](?:[\w:.|=/-]|,(?=[\w.]))*(?= {2}|$|, -| : |\])`;
/** A value after one space. */
const APART = new RegExp(`^ ${oneOf(BRACKETS_FIRST, CAPITALS, LAST_WORD)}`);

const PUNCTUATION = String.raw` ?[,|/] *| or | `;
/** In columns of their own, which only a whole name can be told from a description by. */
const GAP = String.raw` +(?=--[^\s=]+(?:=\S| {2}|$| [<A-Z])|-\w(?: {2}|$))`;
/** What parts the names of one option in a row. */
const BETWEEN_NAMES = new RegExp(`^${oneOf(PUNCTUATION, GAP)}(?=-)`);
/** As in `--help (-h)`. */
const NAME_IN_PARENTHESES = /^ \((--?\w[\w-]*)\)/;

function spellings(name: string): string[] {
  // `-NUM` stands for a number.
  if (/^-[A-Z]{3,}$/.test(name)) return [];
  const [, no] = /^--?\[(no-?)\]/.exec(name) ?? [];
  return no === undefined ? [name] : ['', no].map((start) => name.replace(/\[.*\]/, start));
}

/** Gives the values that stand at the start of a text, each as it is written. */
function valuesIn(text: string): string[] {
  const values: string[] = [];
  let rest = text;
  for (let found = ATTACHED.exec(rest) ?? APART.exec(rest); found; found = APART.exec(rest)) {
    if (found[0].startsWith(' [-') || NAME_IN_PARENTHESES.test(found[0])) break;
    values.push(found[0]);
    rest = rest.slice(found[0].length);
  }
  return values;
}

function withPreset(names: readonly string[], preset: string, isQuoted: boolean): Term {
  const isFlag = !isQuoted && /^(true|false)$/.test(preset);
  return { names, placeholder: isFlag ? 'boolean' : 'value', isAttached: false, preset };
}

/** Reads a term from the start of a text, and gives what is left. `between` matches what may part its names. */
export function readTerm(text: string, between = BETWEEN_NAMES): [Term, string] | undefined {
  const names: string[] = [];
  const values: string[] = [];
  let rest = text;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    const found = pattern.exec(rest);
    rest = rest.slice(found?.[0].length);
    return found;
  };
  for (let name = take(NAME); name; name = take(NAME)) {
    take(REPEATS);
    names.push(...spellings(name[0] + (take(AFTER_COLON) ? ':' : '')), ...(take(NAME_IN_PARENTHESES)?.slice(1) ?? []));
    take(QUALIFIER);
    take(OPTIONAL_IN_GO);
    const [isPreset, quoted, bare] = take(PRESET) ?? [];
    if (isPreset && names.length) return [withPreset(names, quoted ?? bare ?? '', quoted !== undefined), `  ${rest}`];
    const own = valuesIn(rest);
    values.push(...own);
    rest = rest.slice(own.join('').length);
    const gap = between.exec(rest)?.[0];
    if (gap === undefined || !NAME.test(rest.slice(gap.length))) break;
    rest = rest.slice(gap.length);
  }
  const isAttached = values.some((value) => value.startsWith('[') || value === '=...');
  const isJoined = /^-\w[<[{]/.test(text);
  const placeholder = values[0]?.replace(/^[ =]/, '');
  const isVariadic = values[1] === ` [${placeholder ?? ''} ...]`;
  return names.length ? [{ names, placeholder, isAttached, isJoined, isVariadic }, rest] : undefined;
}
