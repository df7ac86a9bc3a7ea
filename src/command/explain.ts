import { execa } from 'execa';
import { answerLine } from '../callback/answer.js';
import { oneLine, replaceControls } from '../callback/display.js';
import { listingRows } from '../callback/listing.js';
import { fittingEntries } from '../callback/plain-reply.js';
import type { Program } from '../callback/program.js';
import { Cursor } from '../engine/cursor.js';
import { Deadline } from '../engine/deadline.js';
import { wayTo } from '../engine/graph.js';
import { link } from '../engine/link.js';
import { wantsAt } from '../engine/wants.js';
import { synopsisOf } from '../grammar/synopsis.js';
import { lex } from '../line/lex.js';
import { posix } from '../line/posix.js';
import { SHELL_NAMES, shells } from '../shells/index.js';
import { scriptFor, scriptId } from '../shells/script.js';
import { beforeCursor } from '../testing/cursor.js';

/** Asks a real walker, in the first shell that can be tried without a terminal. */
async function answerer(program: Program, line: string): Promise<string> {
  for (const name of SHELL_NAMES) {
    const shell = await shells[name].tools();
    const { trial } = shell.script;
    if (!trial) continue;
    const input = `${await scriptFor(shell, program)}\n${trial.code(scriptId(program.name))}\n`;
    const env = { COMP_LINE: line, PATH: process.env.PATH };
    const { stdout } = await execa(name, trial.args, { input, env, extendEnv: false, reject: false });
    const word = ['callback', 'table'].find((each) => (stdout as string | undefined)?.startsWith(each));
    return word === undefined ? `unknown, since ${name} did not run` : `the ${word}`;
  }
  return 'unknown';
}

function section(title: string, rows: readonly string[]): string {
  return `${title}:\n${(rows.length ? rows : ['(none)']).map((row) => `  ${replaceControls(row)}\n`).join('')}`;
}

/** How a line is completed: its words, the rules that take them, the candidates, and who answers. */
export async function explain(program: Program, whole: string): Promise<string> {
  const text = beforeCursor(whole);
  const line = lex(text, posix, (name) => process.env[name]);
  const words = [...line.words, line.typed].map(({ value }) => value);
  const wants = await Deadline.over((deadline) =>
    wantsAt(link(program.root, true), Cursor.at(words.slice(1), true), deadline, () => undefined),
  );
  const rules = wants.map(({ place }) =>
    wayTo(place.site)
      .map(({ rule }) => synopsisOf(rule))
      .join(' ')
      .trim(),
  );
  const answer = await Deadline.over((deadline) => answerLine(program, line, { deadline }));
  const rows = listingRows(fittingEntries(answer).map((entry) => ({ ...entry, kept: 0 })));
  const command = answer.command ? ['(whatever the shell offers for the rest, as a command)'] : [];
  return [
    section('Words', [`${words.map((word) => JSON.stringify(word)).join(' ')} (the last is being typed)`]),
    section('Rules that match so far', [...new Set(rules)].filter(Boolean)),
    section('Candidates', [...rows, ...command]),
    answer.hints.length ? section('Hints', answer.hints.map(oneLine)) : '',
    `Answered by: ${await answerer(program, text)}\n`,
  ].join('');
}
