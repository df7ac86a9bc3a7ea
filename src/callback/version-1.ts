// Serves the scripts of format 1, and the plain reply.
import type { Deadline } from '../engine/deadline.js';
import { posix } from '../line/posix.js';
import { watchSignals } from './leave.js';
import { plainReply } from './plain-reply.js';
import type { Program } from './program.js';
import { answerRequest, frameOf, PROTOCOL, type Questions, type Replier, verdictOn } from './protocol.js';
import type { Request } from './request.js';
import { limitSyncChildren } from './sync-children.js';

async function linesFor(
  request: Request,
  program: Program,
  shell: Replier | undefined,
  questions: Questions,
  deadline: Deadline,
): Promise<string[]> {
  const form = request.flags.get('shell') ?? 'plain';
  const question = Object.hasOwn(questions, form) ? questions[form] : undefined;
  if (question) return question(program, request);
  if (form !== 'plain' && !shell?.replyInVersion1)
    throw new Error(`there is no reply for --shell=${form} in this protocol`);
  const lift = limitSyncChildren(deadline, watchSignals);
  const answer = await answerRequest(request, program, shell?.dialect ?? posix, { deadline }).finally(lift);
  // A snapshot must not record a failure as if it were an answer.
  if (request.flags.has('strict') && answer.errors.length)
    throw new Error(answer.hints.find((hint) => !hint.startsWith('<')));
  return (await shell?.replyInVersion1?.(answer, request)) ?? plainReply(answer);
}

export async function replyInVersion1(
  request: Request,
  program: Program,
  shell: Replier | undefined,
  questions: Questions,
  deadline: Deadline,
): Promise<string> {
  const protocol = request.flags.get('protocol') ?? (request.flags.has('shell') ? 'none' : undefined);
  if (protocol !== undefined && protocol !== '1' && protocol !== String(PROTOCOL)) {
    throw new Error(`the script speaks protocol ${protocol}, and this program speaks 1 and ${PROTOCOL}`);
  }
  const lines = await linesFor(request, program, shell, questions, deadline);
  const body = lines.length ? `${lines.join('\n')}\n` : '';
  if (protocol === undefined) return body;
  const { start, end } = frameOf(1);
  return `\n${start}\n${body}${end}\n${verdictOn(request, program).includes('stale') ? '\x1estale\n' : ''}`;
}
