import type { Answer, Entry } from '../complete/answer.js';
import type { Replier } from '../complete/serve.js';
import { posix } from '../line/posix.js';
import { listingRows, oneLine, replaceControls } from './display.js';
import { anchorsOf } from './plain-reply.js';

/** What one call of `compadd` adds. */
export interface Batch {
  /** n: no space after it; k: keep the order; i: ignore case; d: listed by `rows`. */
  readonly flags: string;
  readonly group: string;
  readonly entries: Entry[];
  readonly rows: string[];
}

export function batchesOf(entries: readonly Entry[]): Batch[] {
  const rows = entries.some(({ description }) => description) ? listingRows(entries) : [];
  const batches = new Map<string, Batch>();
  entries.forEach((entry, at) => {
    const { noSpace, keepOrder, caseSensitive, description, group = '', kept } = entry;
    const flags = (noSpace ? 'n' : '') + (keepOrder ? 'k' : '') + (caseSensitive ? '' : 'i') + (description ? 'd' : '');
    const key = `${kept} ${flags} ${group}`;
    const batch = batches.get(key) ?? { flags, group: oneLine(group), entries: [], rows: [] };
    batches.set(key, batch);
    batch.entries.push(entry);
    if (description) batch.rows.push(rows[at] ?? '');
  });
  return [...batches.values()];
}

/** The script undoes this with the expansion flag `g::`. */
function escaped(text: string): string {
  return replaceControls(text.replaceAll('\\', '\\\\'));
}

function reply({ line: { typed }, entries, hints, command }: Answer): string[] {
  const anchorOf = anchorsOf(typed);
  const reachable = entries.filter((entry) => entry.word.startsWith(typed.value.slice(0, anchorOf(entry).value)));
  const records = batchesOf(reachable).flatMap(({ flags, group, entries: members, rows }) => {
    const anchor = anchorOf(members[0] ?? { kept: 0 });
    const values = members.map(({ word }) => word.slice(anchor.value));
    return [`add ${members.length} -${flags}`, group, typed.raw.slice(0, anchor.raw)].concat(values, rows);
  });
  const notes = hints.map((hint) => `hint ${oneLine(hint)}`);
  return records.concat(notes, command ? [`command ${command.length}`] : []).map(escaped);
}

export const zshReplier: Replier = { dialect: posix, reply };
