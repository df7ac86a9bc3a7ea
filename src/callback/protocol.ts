import { CacheSession, type CacheUse } from '../cache/session.js';
import type { GatherSettings } from '../engine/gather.js';
import { limits } from '../grammar/limits.js';
import type { Awaitable } from '../grammar/source.js';
import type { Dialect } from '../line/dialect.js';
import { lex, type Line } from '../line/lex.js';
import { findCommand } from '../system/find-command.js';
import { type Answer, answerLine } from './answer.js';
import { debug } from '../system/debug.js';
import type { Program } from './program.js';
import { filesToWatch } from '../release/files.js';
import { formatOf, type Request } from './request.js';

/** The version of the exchange between scripts and `complete`. docs/protocol.md describes it, and the one before. */
export const PROTOCOL = 2;

/** The lines around a reply. */
export function frameOf(version: number): { readonly start: string; readonly end: string } {
  return { start: `\x1etabrule ${version}`, end: '\x1eend' };
}

/** How one shell spells its lines and wants its replies. */
export interface Replier {
  readonly dialect: Awaitable<Dialect>;
  /** Whether the shell lists paths by itself for this request. */
  listsPaths(flags: Request['flags']): boolean;
  /** A second TAB on a miss does not reach the script, so the first must ask `cached` providers afresh. */
  readonly missesSecondTab?: true;
  /** The blocks of a reply. */
  reply(answer: Answer, request: Request): Awaitable<string[]>;
  /** The blocks that let it reuse that reply, or a part of it, at later prompts. */
  lastingBlocks(answer: Answer, request: Request, program: Program): Awaitable<string[]>;
}

function onProvider(name: string, milliseconds: number, count: number): void {
  debug(
    'provider',
    `<${name}> returned ${count ? `${count} candidate${count > 1 ? 's' : ''}` : 'nothing'} in ${milliseconds} ms`,
  );
}

export async function answerRequest(
  request: Request,
  program: Program,
  dialect: Awaitable<Dialect>,
  around: GatherSettings & CacheUse,
): Promise<Answer> {
  const { text, variables } = request;
  if (Buffer.byteLength(text) > limits.lineBytes) throw new RangeError('the line is longer than 64 KiB');
  const loaded = await dialect;
  const read = (part: string): Line => lex(part, loaded, variables);
  const line = read(text);
  // Only options matter there.
  const wordsAfterCursor = request.afterCursor.includes('-')
    ? (await import('../line/after-cursor.js')).lexAfterCursor(line, request.afterCursor, read)
    : [];
  const cache = new CacheSession(program, { isAfresh: around.isAfresh, overtime: around.overtime });
  const answer = await answerLine(program, line, { ...around, watcher: cache, wordsAfterCursor, onProvider });
  for (const error of answer.errors) debug('error', error);
  const { flags } = request;
  const entries = flags.has('bare') ? answer.entries.map((it) => ({ ...it, description: undefined })) : answer.entries;
  // An earlier script could not put the program's name in front of the words.
  const command = answer.wrapped === undefined || flags.has('format') ? answer.command : undefined;
  return { ...answer, entries, command, cache };
}

/** Whether the script's table was made from this definition. */
export function hasSameTable(request: Request, program: Program): boolean {
  return request.flags.get('fingerprint') === program.fingerprint?.(formatOf(request));
}

/** What a reply says of the script's table: that it is another definition's, or which files make up this release. */
export function trustBlocks(request: Request, program: Program): string[] {
  const { flags } = request;
  if (!flags.has('fingerprint')) return [];
  if (!hasSameTable(request, program)) return ['stale'];
  if (!flags.has('confirm')) return [];
  const { name, original } = program;
  const notice = original?.isOutdated && `${name} has changed. To learn it again, run: ${original.remedy}`;
  return [['release', ...filesToWatch(program, findCommand(name))].join('\n'), ...(notice ? [`notice ${notice}`] : [])];
}

/** What can be asked of a program, beside a shell's reply: the lines for `--shell=NAME`. */
export type Questions = Readonly<Record<string, (program: Program, request: Request) => Awaitable<string[]>>>;

/** All that serving a request takes from the layers above this one. */
export interface Service {
  readonly program: Program;
  readonly shells: Readonly<Record<string, Replier>>;
  readonly questions: Questions;
  /** Gives the blocks that keep an installed script current. */
  renewalBlocks(request: Request): Promise<string[]>;
  /** Gives the lines of a reply to a script of format 1. */
  format1Lines(shell: string, answer: Answer, request: Request): Promise<string[]>;
}
