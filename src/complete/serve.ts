import type { Dialect } from '../line/dialect.js';
import { lex } from '../line/lex.js';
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

export interface Repliers {
  readonly plain: Replier;
  readonly byShell: ReadonlyMap<string, Replier>;
}

async function replyTo(request: Request, program: Program, { plain, byShell }: Repliers): Promise<string> {
  const { text, flags, variables } = request;
  const shell = flags.get('shell');
  const replier = shell === undefined ? plain : byShell.get(shell);
  if (!replier || (shell !== undefined && flags.get('protocol') !== String(PROTOCOL))) {
    throw new Error(
      `the script asks for protocol ${flags.get('protocol') ?? '?'} of ${shell ?? '?'}, and this program speaks ${PROTOCOL}`,
    );
  }
  if (Buffer.byteLength(text) > limits.lineBytes) throw new RangeError('the line is longer than 64 KiB');

  const deadline = new InterruptingDeadline(program.deadlineSeconds);
  const answer = await answerLine(program, lex(text, replier.dialect, variables), { deadline });
  for (const error of answer.errors) debug('error', error);
  const lines = replier.reply(answer, flags);
  const body = lines.length ? `${lines.join('\n')}\n` : '';
  return shell === undefined ? body : `\n\x1etabrule ${PROTOCOL}\n${body}\x1eend\n`;
}

/** Answers the request in the environment, and ends the process whatever the program has left running. */
export async function serve(args: readonly string[], program: Program, repliers: Repliers): Promise<never> {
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
    const reply = await replyTo(request, program, repliers);
    debug('reply', reply);
    writeFully(stdout, reply);
  } catch (error) {
    debug('error', error);
    writeFully(2, `${program.name}: ${error instanceof Error ? error.message : String(error)}\n`);
    return leave(1);
  }
  return leave(0);
}
