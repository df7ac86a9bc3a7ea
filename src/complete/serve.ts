import type { Dialect } from '../line/dialect.js';
import { lex } from '../line/lex.js';
import { reasonOf } from '../rules/errors.js';
import { limits } from '../rules/limits.js';
import { type Answer, answerLine, type Grammar } from './answer.js';
import { debug } from './debug.js';
import { stopDescendants } from './descendants.js';
import { InterruptingDeadline } from './interrupting-deadline.js';
import { type Request, takeRequest } from './request.js';
import { reserveStdout, writeFully } from './stdout.js';

/** The version of the exchange between scripts and `complete`. */
export const PROTOCOL = 1;

/** How one shell spells its lines and wants its replies. */
export interface Replier {
  readonly dialect: Dialect;
  reply(answer: Answer, flags: Request['flags']): string[];
}

export interface Program extends Grammar {
  readonly deadlineSeconds?: number | undefined;
}

/** Gives the lines of a reply. */
export type Responder = (request: Request, program: Program) => Promise<string[]>;

export function responderFor(replier: Replier): Responder {
  return async ({ text, flags, variables }, program) => {
    if (Buffer.byteLength(text) > limits.lineBytes) throw new RangeError('the line is longer than 64 KiB');
    const deadline = new InterruptingDeadline(program.deadlineSeconds);
    const answer = await answerLine(program, lex(text, replier.dialect, variables), { deadline });
    for (const error of answer.errors) debug('error', error);
    return replier.reply(answer, flags);
  };
}

async function replyTo(
  request: Request,
  program: Program,
  responders: ReadonlyMap<string, Responder>,
): Promise<string> {
  const form = request.flags.get('shell');
  const protocol = request.flags.get('protocol') ?? (form === undefined ? undefined : 'none');
  const responder = responders.get(form ?? 'plain');
  if (protocol !== undefined && protocol !== String(PROTOCOL)) {
    throw new Error(`the script speaks protocol ${protocol}, and this program speaks ${PROTOCOL}`);
  }
  if (!responder) throw new Error(`--shell is one of: ${[...responders.keys()].join(', ')}`);
  const lines = await responder(request, program);
  const body = lines.length ? `${lines.join('\n')}\n` : '';
  return protocol === undefined ? body : `\n\x1etabrule ${PROTOCOL}\n${body}\x1eend\n`;
}

/** Answers the request in the environment, and ends the process whatever the program has left running. */
export async function serve(
  args: readonly string[],
  program: Program,
  responders: ReadonlyMap<string, Responder>,
): Promise<never> {
  const stdout = reserveStdout();
  const request = takeRequest(args, process.env);
  debug('request', { line: request.text, flags: args });
  const leave = (status: number): never => {
    stopDescendants();
    process.exit(status);
  };
  process.on('SIGINT', () => leave(130));
  // A provider's stray failure, such as an unhandled error event, must not take the other candidates with it.
  process.on('uncaughtException', (error) => {
    debug('error', error);
  });
  try {
    const reply = await replyTo(request, program, responders);
    debug('reply', reply);
    writeFully(stdout, reply);
  } catch (error) {
    debug('error', error);
    writeFully(2, `${program.name}: ${reasonOf(error)}\n`);
    return leave(1);
  }
  return leave(0);
}
