// What `help [command...]` can name: the fixed words of a program, with the values between them left out.
import { type Node, takes } from '../engine/graph.js';
import { link } from '../engine/link.js';
import { commandsAfter, type Position, positionsAfter, wordsAmong } from '../engine/positions.js';
import { NoMatchError } from '../grammar/errors.js';
import type { RuleLike } from '../grammar/shape.js';
import { fixedCandidates, takesAnyWord } from '../grammar/source-facts.js';
import type { DescribedCandidate } from '../grammar/source.js';
import { many } from '../grammar/token.js';
import { advice, quoted } from '../grammar/wording.js';
import { arg } from '../rules/arg.js';
import { Outcome } from '../rules/outcome.js';
import type { Rule } from '../rules/rule.js';
import { on } from '../rules/words.js';

function topicsAfter(from: readonly Node[]): DescribedCandidate[] {
  const shown = commandsAfter(from).filter(({ hidden }) => !hidden);
  return shown.flatMap(({ source }) => fixedCandidates(source)).filter(({ value }) => /^[^-]/.test(value));
}

/** Where the words lead, and the first that leads nowhere. Values may be given, as they would be before `--help`. */
function follow(root: RuleLike, words: readonly string[]): { from: Node[]; stray?: string } {
  let from = [link(root, true)];
  for (const word of words) {
    const commands = commandsAfter(from).filter((node) => takes(node, word));
    const takers = commands.length ? commands : wordsAmong(positionsAfter(from)).filter((node) => takes(node, word));
    if (!takers.length) return { from, stray: word };
    from = takers.map(({ next }) => next);
  }
  return { from };
}

/** What can follow the command that the words name. Throws if they name none. */
export function positionsOfTopic(root: RuleLike, words: readonly string[]): Position[] {
  const { from, stray } = follow(root, words);
  const choices = topicsAfter(from).map(({ value }) => value);
  if (stray === undefined || !choices.length) return positionsAfter(from);
  throw new NoMatchError(`there is no help for ${quoted(stray)}, which is not a command.${advice(stray, choices)}`);
}

export function hasCommand(root: RuleLike, word: string): boolean {
  return commandsAfter([link(root, true)]).some((node) => takes(node, word));
}

/** False if the program has a use for `help` as its first word. */
export function allowsHelpCommand(root: RuleLike): boolean {
  const first = wordsAmong(positionsAfter([link(root, true)]));
  const isNamed = first.some(
    (node) => fixedCandidates(node.source).length > 0 && !takesAnyWord(node.source) && takes(node, 'help'),
  );
  return !isNamed && !new Outcome(root, ['help']).isKnown;
}

/** The grammar of the `help` command, for completing it. */
export function helpRules(root: RuleLike): Rule[] {
  const topic = arg('command', ({ get }) => {
    const { from, stray } = follow(root, (get('command') as string[] | undefined) ?? []);
    return stray === undefined ? topicsAfter(from) : [];
  });
  return allowsHelpCommand(root)
    ? [on(['help', many(topic)], { description: 'Show how to use a command' }, () => undefined)]
    : [];
}
