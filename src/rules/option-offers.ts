import { obstacleTo, type Option } from './option.js';
import { optionsIn, type Scope } from './scope.js';
import type { DescribedCandidate } from './source.js';

export interface OptionCandidate extends DescribedCandidate {
  readonly option: Option;
  /** A second spelling, which is offered only once a dash has been typed. */
  readonly secondary: boolean;
}

/** Every spelling of the options in a scope that are not hidden. */
export function optionCandidates(scope: Scope): OptionCandidate[] {
  return [...scope.byName].flatMap(([name, option]) => {
    if (option.hidden) return [];
    const noSpace = option.joinedOnly === true && option.values[0]?.optional !== true;
    const { description } = option;
    return { value: noSpace ? `${name}=` : name, description, noSpace, option, secondary: name !== option.names[0] };
  });
}

/** The options that can still be given, for a word that is being typed. */
export function offeredOptions(word: string, scope: Scope, used: readonly Option[]): DescribedCandidate[] {
  const dashed = word.startsWith('-');
  const free = optionCandidates(scope).filter((it) => (dashed || !it.secondary) && !obstacleTo(it.option, used));
  // A cluster such as -vf is no option's name, but it is a whole word.
  const cluster = optionsIn(word, scope)?.map(({ option }) => option) ?? [];
  const isCluster =
    cluster.length > 1 && cluster.every((it, at) => !obstacleTo(it, [...used, ...cluster.slice(0, at)]));
  return isCluster && !free.some(({ value }) => value.startsWith(word)) ? [...free, { value: word }] : free;
}
