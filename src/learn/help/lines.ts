// Parts a help screen into lines, and says which kind of section each stands in.

export type Section = 'usage' | 'commands' | 'arguments' | 'examples' | 'other';

export interface Line {
  /** Without its indent. Empty for a blank line. */
  readonly text: string;
  readonly indent: number;
  readonly section: Section;
  readonly isHeading: boolean;
}

/** Longer lines are no part of any help, and would make the patterns slow. */
const LONGEST = 600;

/* eslint-disable no-control-regex -- these take a terminal's codes out of the text */
function plain(screen: string): string {
  return screen
    .replace(/\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)|.\x08/g, '')
    .replace(/[\x00-\x08\x0b-\x1f\x7f-\x9f]/g, '')
    .replace(/^╭─+ (.*?) ─.*/gm, '$1:')
    .replace(/[\u2500-\u257f\u00a0`]/g, (it) => (it === '`' ? '' : ' '))
    .replace(/[\u2010\u2011\u2212]/g, '-');
}
/* eslint-enable no-control-regex */

function withoutTabs(line: string): string {
  return line.split('\t').reduce((start, part) => start.padEnd(start.length + 8 - (start.length % 8)) + part);
}

const SECTIONS: readonly (readonly [RegExp, Section])[] = [
  [
    /example|help topics|learn more|see also|^(?!options).*(environment|variables)|exit (status|codes)|more info/i,
    'examples',
  ],
  [/^(usage|synopsis)\b/i, 'usage'],
  [/\b(options?|flags?|switches)\b/i, 'other'],
  [/\b(sub)?commands\b|^(sub)?command:?$|^(topics|actions|verbs)\b/i, 'commands'],
  [/^(positional )?(arguments|args|positionals)\b/i, 'arguments'],
];

export function linesOf(screen: string): Line[] {
  const rows = plain(screen)
    .split('\n')
    .map((row) => withoutTabs(row.slice(0, LONGEST)).trimEnd());
  let section: Section = 'other';
  return rows.map((row, at) => {
    let text = row.trimStart();
    let indent = row.length - text.length;
    const usage = /^(usage|or)(:\s*| (?=\S+ [[<]))/i.exec(text)?.[0];
    if (usage && text.length > usage.length && (section === 'usage' || /^u/i.test(usage))) {
      [text, indent, section] = [text.slice(usage.length), indent + usage.length, 'usage'];
      return { text, indent, section, isHeading: false };
    }
    const isTitle = /^[^-[<{\s][^]{0,90}:$|^[^a-z[<-]{4,40}$/.test(text) && /[A-Za-z]/.test(text) && !/ {2}/.test(text);
    const isBare = /^[A-Z][\w ()-]{2,40}$/.test(text) && /^\s+\S/.test(rows[at + 1] || (rows[at + 2] ?? ''));
    const isHeading = (isTitle && indent <= 2) || (isBare && indent === 0);
    const named = isHeading ? SECTIONS.find(([pattern]) => pattern.test(text))?.[1] : undefined;
    // A list of commands may have headings of its own. A usage ends at prose, after a blank line or not.
    const endsUsage = section === 'usage' && indent === 0 && /^[A-Z]/.test(text);
    if (named) section = named;
    else if ((isHeading && (section !== 'commands' || /^[A-Z ]+$/.test(text))) || endsUsage) section = 'other';
    return { text, indent, section, isHeading };
  });
}
