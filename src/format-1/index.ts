// Serves the scripts of format 1, which users may still have saved. Nothing else depends on this folder.
import type { Answer } from '../callback/answer.js';
import type { Request } from '../callback/request.js';
import { finalReply } from '../shells/bash/final-reply.js';
import { fishLines } from './fish.js';
import { zshLines } from './zsh.js';

/** The lines of a reply to such a script, by its shell. docs/protocol.md describes them. */
export function format1Lines(shell: string, answer: Answer, { flags }: Request): string[] {
  if (shell === 'bash') return finalReply(answer, flags);
  if (shell === 'zsh') return zshLines(answer);
  if (shell === 'fish') return fishLines(answer);
  throw new Error(`there is no reply for --shell=${shell} in this protocol`);
}
