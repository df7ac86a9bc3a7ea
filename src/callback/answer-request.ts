import { CacheSession, type CacheUse } from '../cache/session.js';
import type { GatherSettings } from '../engine/gather-settings.js';
import { limits } from '../grammar/limits.js';
import type { Awaitable } from '../grammar/source.js';
import type { Dialect } from '../line/dialect.js';
import { lex, type Line } from '../line/lex.js';
import { debug } from '../system/debug.js';
import { type Answer, answerLine } from './answer.js';
import type { Program } from './program.js';
import type { Request } from './request.js';
import { formatOf } from './script-format.js';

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
  const command = answer.wrapped === undefined || formatOf(request).takesWrappedProgram ? answer.command : undefined;
  return { ...answer, entries, command, cache };
}
