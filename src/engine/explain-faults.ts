import { obstacleTo } from '../grammar/option.js';
import { fixedCandidates } from '../grammar/source-facts.js';
import { AS_WRITTEN } from '../grammar/source.js';
import { synopsisOf } from '../grammar/synopsis.js';
import { advice, choicesOf, quoted, variableTip } from '../grammar/wording.js';
import type { Cursor } from './cursor.js';
import { movingTip, ownersTip } from './explain-placement.js';
import { explainSpaces } from './explain-spaces.js';
import { takesValue, type WordNode } from './graph.js';
import { looksLikeOption } from './scope.js';
import { type Fault, readsOptions } from './thread.js';

function explainOption(fault: Extract<Fault, { option: unknown }>, where: string): string {
  const [name] = fault.option.names;
  if (fault.kind === 'required') {
    const { env } = fault.option;
    const rival = env && obstacleTo(fault.option, fault.thread.used);
    return `option ${name} is required${rival ? `, and cannot be used with ${rival.names[0]}.` : `.${variableTip(env)}`}`;
  }
  if (fault.kind === 'clash') {
    const repeated = fault.other === fault.option;
    return `option ${name} ${repeated ? 'can be given only once' : `cannot be used with ${fault.other.names[0]}`} ${where}.`;
  }
  if (!fault.value) return `option ${name} takes no value ${where}.`;
  const { source } = fault.value;
  const { length } = fault.option.values;
  const problem =
    fault.word === undefined
      ? `option ${name} needs ${length > 1 ? `${length} values` : 'a value'}`
      : `${quoted(fault.word)} is not a value of ${name}`;
  return `${problem} ${where}.${advice(fault.word, choicesOf(source, { name: fault.value.name, description: fault.option.description }, fault.word))}`;
}

/** For `--color never`, where the option stood bare. */
function attachingTip(before: string | undefined, word: string, { place }: Fault): string {
  const option = before === undefined ? undefined : place.scope.byName.get(before);
  if (option?.preset === undefined || option.values[0]?.source.read(word, AS_WRITTEN) === undefined) return '';
  const [name] = option.names;
  return ` As a value of ${name}, it must be attached: ${quoted(name + (name.length > 2 ? '=' : '') + word)}.`;
}

/** A default command also takes one empty word, which is nothing to suggest. */
function isEmptyWord(node: WordNode): boolean {
  return !takesValue(node) && fixedCandidates(node.source).every(({ value }) => value === '');
}

/** For `serve --port 81 state`, where the option has chosen the default command. */
function defaultCommandTip({ place: { site }, thread }: Fault): string {
  const own = site.shape.kind === 'tokens' && synopsisOf(site.rule) === '' ? site.shape.settings?.options : undefined;
  const used = thread.used.find((option) => own?.includes(option.negates ?? option));
  return used ? ` If it is a command, put it before ${used.names[0]}.` : '';
}

/** A name in the plural takes no article. */
function withArticle(name: string): string {
  if (/[^su]s$/.test(name)) return `a value of <${name}>`;
  return `${/^[aeiou]/i.test(name) ? 'an' : 'a'} ${name}`;
}

/** Says which word no rule took, what was expected there, and the nearest spelling. */
export function explainFaults(faults: readonly Fault[], start: Cursor): string {
  const first = faults.find((fault) => fault.kind !== 'text');
  if (!first) return `no rule matches ${quoted(start.text)}.`;
  const { cursor } = first.thread;
  const { word } = cursor;
  const position = start.splitBy(first.place.delimiter).remaining - cursor.remaining + 1;
  const where = `(word ${position})`;

  const optionFault = faults.find((fault) => 'option' in fault);
  if (optionFault) return explainOption(optionFault, where);

  if (word !== undefined && looksLikeOption(word) && readsOptions(first.place, first.thread)) {
    const scopes = new Set(faults.map(({ place }) => place.scope));
    const names = [...scopes].flatMap((scope) =>
      scope.options.flatMap((it) => (it.hidden || !scope.shows(it) ? [] : it.names[0])),
    );
    const [name = word] = word.split('=');
    const owners = ownersTip(word, faults);
    // A name that is spelt right needs no nearest spelling.
    const tip = movingTip(word, cursor.next.words, faults) ?? owners + advice(owners ? undefined : name, names);
    return `${quoted(name)} is not an option here ${where}.${tip}`;
  }

  const nodes = faults.flatMap((fault) => (fault.kind === 'word' && !isEmptyWord(fault.node) ? [fault.node] : []));
  const choices = nodes.flatMap(({ source, arg, hidden }) => (hidden ? [] : choicesOf(source, arg, word)));
  const [name, ...otherNames] = new Set(nodes.map(({ arg }) => arg?.name));
  const noun = name !== undefined && !otherNames.length ? name : undefined;
  const thing = noun ? withArticle(noun) : position === 1 ? 'a command' : undefined;
  if (word === undefined) return `${thing ?? 'a word'} is missing ${where}.${advice(word, choices)}`;
  const tip = attachingTip(start.splitBy(first.place.delimiter).words[position - 2], word, first);
  if (!nodes.length)
    return `${quoted(word)} is one word too many ${where}.${tip || defaultCommandTip(first)} Expected: nothing more`;
  const spaces = explainSpaces(
    word,
    nodes.filter(({ hidden }) => !hidden),
  );
  return `${quoted(word)} is not ${thing ?? 'expected here'} ${where}.${spaces ? ` ${spaces}` : tip + advice(word, choices)}`;
}
