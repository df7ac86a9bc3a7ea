// The replies that are made of lines, which is protocol 1: the plain reply, and the answers to questions and old scripts.
import type { Deadline } from '../engine/deadline.js';
import { posix } from '../line/posix.js';
import { answerRequest } from './answer-request.js';
import { watchSignals } from './exit.js';
import { plainReply } from './plain-reply.js';
import { frameOf, PROTOCOL } from './protocol.js';
import type { Request } from './request.js';
import type { Replier, Service } from './service.js';
import { limitSyncChildren } from './sync-children.js';
import { trustBlocks } from './trust.js';

/** Answers a request that no shell keeps a deadline for. */
export const limitedAnswer: typeof answerRequest = async (request, program, dialect, around) => {
  const lift = limitSyncChildren(around.deadline, watchSignals);
  const answer = await answerRequest(request, program, dialect, around).finally(lift);
  // A snapshot must not record a failure as if it were an answer.
  if (request.flags.has('strict') && answer.errors.length)
    throw new Error(answer.hints.find((hint) => !hint.startsWith('<')));
  return answer;
};

async function linesFor(
  request: Request,
  service: Service,
  shell: Replier | undefined,
  deadline: Deadline,
): Promise<string[]> {
  const { program, questions } = service;
  const form = request.flags.get('shell') ?? 'plain';
  const question = Object.hasOwn(questions, form) ? questions[form] : undefined;
  if (question) return question(program, request);
  if (form !== 'plain' && !shell) throw new Error(`there is no reply for --shell=${form} in this protocol`);
  const answer = await limitedAnswer(request, program, shell?.dialect ?? posix, { deadline });
  return shell ? service.format1Lines(form, answer, request) : plainReply(answer);
}

export async function lineReply(
  request: Request,
  service: Service,
  shell: Replier | undefined,
  deadline: Deadline,
): Promise<string> {
  const protocol = request.flags.get('protocol') ?? (request.flags.has('shell') ? 'none' : undefined);
  if (protocol !== undefined && protocol !== '1' && protocol !== String(PROTOCOL)) {
    throw new Error(`the script speaks protocol ${protocol}, and this program speaks 1 and ${PROTOCOL}`);
  }
  const lines = await linesFor(request, service, shell, deadline);
  const body = lines.length ? `${lines.join('\n')}\n` : '';
  if (protocol === undefined) return body;
  const { start, end } = frameOf(1);
  return `\n${start}\n${body}${end}\n${trustBlocks(request, service.program).includes('stale') ? '\x1estale\n' : ''}`;
}
