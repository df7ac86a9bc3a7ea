// The parts of a reply that a shell reuses at later prompts. docs/protocol.md describes them.
import type { Conditions } from '../cache/session.js';
import { builtin } from '../system/builtins.js';
import { realPath } from '../system/real-path.js';
import { type Answer, entriesOf } from './answer.js';
import { type BlockWriter, wordBlocks } from './blocks.js';
import { CONTROL } from './display.js';
import type { Program } from './program.js';
import { filesToWatch } from '../release/files.js';
import type { Request } from './request.js';
import { formatOf, type ScriptFormat } from './script-format.js';

/** More words than these are quicker to get from the program than to match in a shell. */
const MOST_WORDS = 10_000;

/** A shell with no table cannot see an upgrade behind a shim, so it reuses nothing for longer. */
const MOST_SECONDS = 300;

/** What a table and a reply call a `cached` source. */
export function cacheTag(id: string): string {
  return builtin('node:crypto').createHash('sha256').update(id).digest('hex').slice(0, 12);
}

/** Whether the same text could stand for other words at a later prompt. */
function hasExpansions({ line }: Answer, { afterCursor }: Request): boolean {
  return line.words.some(({ expands }) => expands) || /[$`(*?]/.test(afterCursor);
}

/** A shell that knows its folder only by name would not notice that a link on the way there has been turned. */
function mayMistakeFolder({ folder }: Conditions): boolean {
  const { PWD } = process.env;
  return folder !== undefined && PWD !== folder && realPath(PWD) === folder;
}

/** The lines in front of the words of a cached answer, or undefined if a script of this format must not store it. */
function headOf(tag: string, conditions: Conditions, format: ScriptFormat): string[] | undefined {
  const { file, since, until, folder, dependsOnLine, variables } = conditions;
  const dependencies = [...(dependsOnLine ? ['-'] : []), ...variables];
  if (format.takesFolderAndStart)
    return [['answer', tag, since, until, ...dependencies].join(' '), file, folder ?? '.'];
  if (mayMistakeFolder(conditions)) return undefined;
  return [['cached', tag, until, ...(folder === undefined ? [] : ['.']), ...dependencies].join(' '), file];
}

/** For a shell with a table: the whole answer of each `cached` source, which it can offer wherever that stands. */
export function cachedBlocks(
  answer: Answer,
  request: Request,
  write: BlockWriter,
  refuses?: (word: string) => boolean,
): string[] {
  return (answer.cache?.answers ?? []).flatMap(({ id = '', candidates, conditions }) => {
    const head = conditions && headOf(cacheTag(id), conditions, formatOf(request));
    if (!head || candidates.length > MOST_WORDS || CONTROL.test(head.join())) return [];
    if (conditions.dependsOnLine && hasExpansions(answer, request)) return [];
    const listed = request.flags.has('bare') ? candidates.map((it) => ({ ...it, description: undefined })) : candidates;
    const entries = entriesOf([{ typed: '', prefix: '', candidates: listed, caseSensitive: true, label: '' }]);
    if (entries.some(({ word }) => CONTROL.test(word) || refuses?.(word))) return [];
    return [...head, wordBlocks(entries).map(write).join('\x1d')].join('\n');
  });
}

/** The shortest start of the typed word that would have had the same answer. */
function stemOf({ line: { typed }, stops = '', isNarrowed }: Answer): string {
  const { value } = typed;
  if (isNarrowed || /^-[^=]*$/.test(value)) return value;
  let end = value.length;
  while (/[\w.@+-]/.test(value.charAt(end - 1)) && !stops.includes(value.charAt(end - 1))) end--;
  return value.slice(0, end);
}

/** For a shell with no table: for how long it may reuse the reply itself, on the same line in the same folder. */
export function lastingBlocks(answer: Answer, request: Request, program: Program): string[] {
  const { line, stops, command, cache } = answer;
  const isPlain = line.typed.raw === line.typed.value && !line.typed.expands && !hasExpansions(answer, request);
  if (!program.fingerprint || stops === undefined || !cache?.isReusableByShell || command || !isPlain) return [];
  const stored = cache.answers.flatMap(({ conditions }) => conditions ?? []);
  if (stored.some(mayMistakeFolder)) return [];
  const now = Math.floor(Date.now() / 1000);
  const files = [...filesToWatch(program), ...stored.map(({ file }) => file)];
  if (files.some((file) => CONTROL.test(file)) || CONTROL.test(line.typed.value)) return [];
  return [
    `since ${now}`,
    `until ${Math.min(now + MOST_SECONDS, ...stored.map(({ until }) => until))}`,
    `stem ${stemOf(answer)}`,
    `variables ${stored.flatMap(({ variables }) => variables).join('\t')}`,
    `files ${files.join('\t')}`,
  ];
}
