// Finds what a screen says of an option's value outside the option's own row.
import { limits } from '../limits.js';
import type { Line } from './lines.js';
import type { Term } from './terms.js';

/** A row of a list of values: a word or a few, alone or with a description after a gap. */
const LISTED_VALUE = /^[a-z\d][\w.+-]*(, \w[\w.+-]*)*( {2}|$)/;
/** `WHEN is 'always' ...`, `The WHEN argument defaults to ...`. */
const STATEMENT = /^(?:The )?<?([A-Z][A-Z_]{2,})>? (?:argument |value )?(?:is|can|may|must|defaults)\b/;
/** A list is about the last placeholder in capitals, and the last long name, in front of it. */
const SUBJECTS = [/\b[A-Z][A-Z_]{2,}\b/g, /--[a-z][\w-]+/g];
const GIVEN_VALUE = /(--[a-z][\w-]+)\[?=["']?([a-z][\w-]*)(?![\w=/:]|[.,]\w)/g;
/** How many lines a paragraph that leads to a list may have. */
const MOST_LINES = 4;

/** The lines from this one on, up to a blank one. */
function paragraphAt(lines: readonly Line[], at: number, step: 1 | -1): string[] {
  const texts = Array.from({ length: MOST_LINES }, (_, offset) => lines[at + offset * step]?.text ?? '');
  return texts.slice(0, [...texts, ''].indexOf(''));
}

function listBelow(lines: readonly Line[], at: number): string[] {
  const rows = lines.slice(at + 1, at + limits.linesOfDescription).filter(({ text }) => text !== '');
  const indent = rows[0]?.indent ?? 0;
  const own = rows.filter((row) => row.indent <= indent);
  const end = own.findIndex((row) => row.indent !== indent || !LISTED_VALUE.test(row.text));
  return indent > (lines[at]?.indent ?? 0) ? own.slice(0, end < 0 ? undefined : end).map(({ text }) => text) : [];
}

/** Texts by the placeholder or the name that they speak of: a list below a colon, or a sentence. */
function passagesIn(lines: readonly Line[]): Map<string, string> {
  const passages = new Map<string, string>();
  lines.forEach(({ text, section }, at) => {
    const rows = text.endsWith(':') && section !== 'commands' && /[a-z]/.test(text) ? listBelow(lines, at) : [];
    const [, stated] = STATEMENT.exec(text) ?? [];
    if (rows.length > 1) {
      const list = ['one of:', ...rows.map((row) => `- ${row}`)].join('\n');
      const lead = paragraphAt(lines, at, -1).reverse().join(' ');
      for (const subject of SUBJECTS.flatMap((it) => lead.match(it)?.at(-1) ?? [])) passages.set(subject, list);
    } else if (stated !== undefined && !passages.has(stated)) {
      passages.set(
        stated,
        paragraphAt(lines, at, 1)
          .join(' ')
          .split(/\.\s+(?=[A-Z])/, 1)
          .join(),
      );
    }
  });
  return passages;
}

/** The words that the prose gives to each option, as in `Use --sparse=never to ...`. */
function givenValuesIn(lines: readonly Line[]): Map<string, Set<string>> {
  const given = new Map<string, Set<string>>();
  for (const { text } of lines.filter(({ section }) => section !== 'aside' && section !== 'usage'))
    for (const [, name = '', word = ''] of text.matchAll(GIVEN_VALUE))
      given.set(name, (given.get(name) ?? new Set<string>()).add(word));
  return given;
}

/** `lines` are those that belong to no option's row. Gives a function for what they say of an option's value. */
export function furtherDown(lines: readonly Line[]): (term: Term) => string {
  const [passages, given] = [passagesIn(lines), givenValuesIn(lines)];
  return ({ names, placeholder = '' }) => {
    const subjects = [...names, placeholder.replace(/\W/g, '')];
    const words = names.flatMap((name) => [...(given.get(name) ?? [])]);
    return (
      subjects.map((it) => passages.get(it)).find(Boolean) ?? (words.length > 1 ? `one of: ${words.join(', ')}` : '')
    );
  };
}
