// Parts a help screen into lines, and says which kind of section each stands in.
import { SEQUENCES } from '../../grammar/escapes.js';
import { limits } from '../limits.js';

/** `aside` is for examples, variables and the like: what stands there is neither an option nor a command. */
export type Section = 'usage' | 'commands' | 'arguments' | 'aside' | 'other';

export interface Line {
  /** Without its indent. Empty for a blank line. */
  readonly text: string;
  readonly indent: number;
  readonly section: Section;
  readonly isHeading: boolean;
  /** It names a command at the margin, and the description is indented below. */
  readonly isTerm?: boolean;
  /** The last heading, or '' above the first. */
  readonly heading: string;
}

type Row = Pick<Line, 'text' | 'indent'>;

/** A terminal's sequences, and the overstriking by which a manual page makes bold. */
const STYLING = new RegExp(`${SEQUENCES.source}|.\x08`, 'g');

/* eslint-disable no-control-regex -- these take a terminal's codes out of the text */
function plain(screen: string): string {
  return screen
    .replace(STYLING, '')
    .replace(/[\x00-\x08\x0b-\x1f\x7f-\x9f]/g, '')
    .replace(/^[╭┌]─+ ([^─\n]*) ─.*/gm, '$1:')
    .replace(/[\u2500-\u257f\u00a0`]/g, (it) => (it === '`' ? '' : ' '))
    .replace(/[\u2010\u2011\u2212]/g, '-');
}
/* eslint-enable no-control-regex */

const UNDERLINE = /^\s*(-{4,}|={4,})$/;
/** As in `--quiet ....... say less`, `--quiet.......say less` and `--quiet . . . . say less`. */
const LEADER = /\.{4,}|(?<= )\.(?: \.){2,}(?= )/g;

function rowOf(line: string): Row {
  const untabbed = line.split('\t').reduce((start, part) => start.padEnd(start.length + 8 - (start.length % 8)) + part);
  const row = untabbed.replace(LEADER, (dots) => ' '.repeat(dots.length)).trimEnd();
  const text = UNDERLINE.test(row) ? '' : row.trimStart();
  return { text, indent: text ? row.length - text.length : 0 };
}

/** The first that fits a heading decides. */
const SECTIONS: readonly (readonly [RegExp, Section])[] = [
  [
    /example|help topics|learn more|see also|exit (status|codes)|more info|similar|did you mean|(interfaces|guides):?$/i,
    'aside',
  ],
  [/^(?!options|.*commands).*(environment|variables)/i, 'aside'],
  [/^(usage(?! of \S+:$)|synopsis)\b/i, 'usage'],
  [/\b(options?|flags?|switches)\b/i, 'other'],
  [/\b(sub-?)?commands\b|^(sub-?)?command(:?$| for)|^(topics|actions|verbs)\b/i, 'commands'],
  [/^(positional )?(arguments|args|positionals)\b/i, 'arguments'],
];

const LABEL = /^[^-[<{$\s].{0,90}:$/u;
const CAPITALS = /^[^a-z[<-]{4,40}$/;
/** A few words with no full stop. */
const TITLE = /^\p{Lu}[\p{L}\d ()/,&-]{2,80}$/u;
const SENTENCE = /^(?!.* {2}|\S+ [-–—] )\p{L}+ \p{L}/u;
const WELL_KNOWN = /^(\w+ )?(usage|(sub)?commands|options|flags|examples?|arguments)\b/i;

/** A heading is at the margin, or stands out to the left of its neighbours. */
function isHeadingAt(rows: readonly Row[], at: number): boolean {
  const { text, indent } = rows[at] ?? { text: '', indent: 0 };
  if (!/\p{L}/u.test(text) || text.includes('  ') || indent > 4) return false;
  if (indent <= 2 && (LABEL.test(text) || CAPITALS.test(text))) return true;
  const before = rows[at - 1];
  const next = rows.slice(at + 1, at + 4).find((row) => row.text !== '');
  const isAboveMore = next !== undefined && next.indent > indent;
  if (indent === 0) {
    const isShort = text.length <= 40 || !before?.text;
    return TITLE.test(text) && ((isAboveMore && isShort) || /^\w+ commands$/.test(text));
  }
  const standsOut = !before?.text || before.indent > indent;
  const isTitle = TITLE.test(text.replace(/:$/, '')) && text.length <= 40;
  // Where the rows are aligned to the right, the first may start left of its heading.
  return standsOut && isTitle && WELL_KNOWN.test(text) && (isAboveMore || text.split(' ').length <= 2);
}

/** Several terms may share the sentence below them. Below the label of a group there would be rows instead. */
function isTermAt(rows: readonly Row[], at: number): boolean {
  const following = rows.slice(at, at + 8);
  const below = following.find(({ text, indent }) => indent > 0 || !/^[a-z][\w-]*(?: [^a-z].*|:)?$/.test(text));
  return below !== following[0] && below !== undefined && below.indent > 0 && SENTENCE.test(below.text);
}

function sectionUnder(heading: string): Section {
  const bare = heading.replace(/ ?\(.*\)/, '');
  return SECTIONS.find(([pattern]) => pattern.test(bare))?.[1] ?? 'other';
}

/** A usage ends at prose, or at an option that a blank line sets off. */
function endsUsage({ text, indent }: Row, before: Row | undefined): boolean {
  return (
    (indent === 0 && /^[A-Z]/.test(text)) ||
    (indent <= 2 && /^[A-Z][a-z]/.test(text)) ||
    (text.startsWith('-') && !before?.text)
  );
}

/** Gives the label in `Usage: tool ...`, or in a further line such as `or: tool ...`. */
function usageLabel(text: string, section: Section): string | undefined {
  const label = /^(usage|syntax|or)(:\s*| +(?=\S+ [[<]))/i.exec(text)?.[0];
  return label && text.length > label.length && (section === 'usage' || !/^or/i.test(label)) ? label : undefined;
}

/** `tell` is told of a limit that cut something off. */
export function linesOf(screen: string, tell: (shortfall: string) => void): Line[] {
  const all = plain(screen).split('\n', limits.lines + 1);
  if (all.length > limits.lines) tell(`only the first ${limits.lines} lines of a screen were read`);
  if (all.some((line) => line.length > limits.lineCharacters))
    tell(`only the first ${limits.lineCharacters} characters of a line were read`);
  const rows = all.slice(0, limits.lines).map((line) => rowOf(line.slice(0, limits.lineCharacters)));
  let section: Section = 'other';
  let heading = '';
  return rows.map(({ text, indent }, at) => {
    const label = usageLabel(text, section);
    if (label) {
      section = 'usage';
      return { text: text.slice(label.length), indent: indent + label.length, section, heading, isHeading: false };
    }
    if (section === 'commands' && isTermAt(rows, at))
      return { text, indent, section, heading, isHeading: false, isTerm: true };
    const isHeading = isHeadingAt(rows, at);
    if (isHeading) [section, heading] = [sectionUnder(text), text];
    else if (section === 'usage' && endsUsage({ text, indent }, rows[at - 1])) section = 'other';
    return { text, indent, section, heading, isHeading };
  });
}

/** Puts wrapped lines together again. A line may have been broken after a hyphen inside a word. */
export function unwrapped(lines: readonly string[], between = ' '): string {
  return lines.map((line, at) => (at === lines.length - 1 || /\w-$/.test(line) ? line : line + between)).join('');
}
