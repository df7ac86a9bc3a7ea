import { obstacleTo, type Option } from '../grammar/option.js';
import type { DescribedCandidate } from '../grammar/source.js';
import { isFamily, optionsIn, type Scope } from './scope.js';

/** The separator is part of the offer if the option cannot stand without its value. */
export function offeredSpelling(name: string, { separator = '', values }: Option): string {
  return values[0]?.optional ? name : name + separator;
}

/** The options that can still be given, for a word that is being typed. Second spellings wait for a dash. */
export function offeredOptions(word: string, scope: Scope, used: readonly Option[]): DescribedCandidate[] {
  const spellings = (wanted: (option: Option) => boolean | undefined): DescribedCandidate[] =>
    [...scope.byName].flatMap(([name, option]) => {
      if (!wanted(option) || obstacleTo(option, used) || (name !== option.names[0] && !word.startsWith('-'))) return [];
      const value = offeredSpelling(name, option);
      return { value, description: option.description, noSpace: value !== name || isFamily(name) };
    });
  const shown = spellings(({ hidden }) => !hidden);
  if (word === '' || shown.some(({ value }) => value.startsWith(word))) return shown;

  // A cluster such as -vf, or a member of a family, is no option's name, but it is a whole word.
  const cluster = optionsIn(word, scope)?.map(({ option }) => option) ?? [];
  const isCluster =
    (cluster.length > 1 || cluster.some(({ names }) => isFamily(names[0]))) &&
    cluster.every((it, at) => !obstacleTo(it, [...used, ...cluster.slice(0, at)]));
  const lastResorts = spellings(({ lastResort }) => lastResort).filter(({ value }) => value.startsWith(word));
  return [...shown, ...(isCluster ? [{ value: word }] : lastResorts)];
}
