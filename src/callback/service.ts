import type { Awaitable } from '../grammar/source.js';
import type { Dialect } from '../line/dialect.js';
import type { Answer } from './answer.js';
import type { Program } from './program.js';
import type { Request } from './request.js';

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

/** What can be asked of a program, beside a shell's reply: the lines for `--shell=NAME`. */
export type Questions = Readonly<Record<string, (program: Program, request: Request) => Awaitable<string[]>>>;

/** All that serving a request takes from the layers above this one. */
export interface Service {
  readonly program: Program;
  readonly shells: Readonly<Record<string, Replier>>;
  readonly questions: Questions;
  /** Gives the blocks that keep an installed script current. */
  renewalBlocks(request: Request): Promise<readonly string[]>;
  /** Gives the lines of a reply to a script of format 1. */
  format1Lines(shell: string, answer: Answer, request: Request): Promise<string[]>;
}
