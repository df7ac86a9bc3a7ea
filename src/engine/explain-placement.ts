// Where an option belongs that the program has, though not at the place where it was given.
import type { Option } from '../grammar/option.js';
import { fixedCandidates } from '../grammar/source-facts.js';
import { quoted } from '../grammar/wording.js';
import { type Node, takes, type WordNode } from './graph.js';
import { commandsAfter, positionsAfter } from './positions.js';
import { optionsIn } from './scope.js';
import type { Fault } from './thread.js';

const MOST_WORDS_READ = 32;
const MOST_NAMED = 3;

function nodesOf(faults: readonly Fault[]): Node[] {
  return faults.flatMap((fault) => (fault.kind === 'word' ? fault.node : []));
}

/** The options that a word would spell right after a command's name. */
function optionsAfter(command: WordNode, word: string): Option[] {
  const uses = positionsAfter([command.next]).flatMap(({ place }) => optionsIn(word, place.scope) ?? []);
  return uses.map(({ option }) => option);
}

/** Any of the words may be the option's value, so each can be passed over. */
function ownerAmong(words: readonly string[], option: string, from: readonly Node[]): string | undefined {
  const reached = [...from];
  for (const word of words.slice(0, MOST_WORDS_READ)) {
    if (word === '--') break;
    const commands = commandsAfter(reached).filter((node) => takes(node, word));
    if (commands.some((command) => optionsAfter(command, option).length)) return word;
    reached.push(...commands.map(({ next }) => next));
  }
  return undefined;
}

/** The sentence that says where to move an option to, if that would mend the line. `following` are the words after it. */
export function movingTip(option: string, following: readonly string[], faults: readonly Fault[]): string | undefined {
  const owner = ownerAmong(following, option, nodesOf(faults));
  if (owner !== undefined) return ` Put it after ${quoted(owner)}.`;
  const [name = option] = option.split('=');
  const isPassed = faults.some(({ place }) => place.scope.passed.some(({ names }) => names.includes(name)));
  return isPassed ? ' Put it before the subcommand.' : undefined;
}

/** The sentence that names the commands which could stand here and have the option. */
export function ownersTip(option: string, faults: readonly Fault[]): string {
  const owners = commandsAfter(nodesOf(faults))
    .filter((command) => !command.hidden && optionsAfter(command, option).some(({ hidden }) => !hidden))
    .flatMap(({ source }) => fixedCandidates(source)[0]?.value || []);
  const names = [...new Set(owners)].map(quoted);
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  return names.length ? ` It is an option of ${names.slice(0, MOST_NAMED).join(', ')}${more}.` : '';
}
