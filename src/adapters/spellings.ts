// The ways in which frameworks spell one option.
import type { Option } from '../grammar/option.js';
import type { BodyOption } from './body.js';

export function dashed(key: string): string {
  return key.length === 1 ? `-${key}` : `--${key}`;
}

export function camelCase(key: string): string {
  return key.replace(/(?<=[^-])-+([^-])/g, (_, letter: string) => letter.toUpperCase());
}

/** The same name in camel and in kebab case. The frameworks disagree on a run of capitals, so that is left alone. */
export function bothCases(name: string): string[] {
  const kebab = /[A-Z]{2}/.test(name) ? name : name.replace(/(?<=[^-])[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  return [...new Set([name, camelCase(name), kebab])];
}

/** The names with the long ones first, since the first is the main one. */
export function longFirst(names: readonly string[]): Option['names'] {
  const [name = '', ...more] = names.toSorted((a, b) => Number(b.startsWith('--')) - Number(a.startsWith('--')));
  return [name, ...more];
}

/** `--color` for `--no-color`. A conflict needs to be stated on one side only. */
export function negatedBy(names: readonly string[]): string[] {
  return names.filter((name) => name.startsWith('--no-')).map((name) => `--${name.slice('--no-'.length)}`);
}

interface Negation {
  /** If not, it completes only when no other option fits. */
  readonly listed: boolean;
  readonly prefix?: string | undefined;
  readonly description?: string | undefined;
}

/** A flag and its `--no-` form, which rule each other out. */
export function withNegation(option: BodyOption, { listed, prefix = 'no-', description }: Negation): BodyOption[] {
  const { names, otherNames = [], conflicts = [], hidden = false } = option;
  const long = [...new Set([...names, ...otherNames])].filter((name) => name.startsWith('--'));
  const [name, ...more] = long.map((each) => `--${prefix}${each.slice(2)}`);
  if (name === undefined || /^--(?:no[-A-Z]|help$|version$)/.test(names[0])) return [option];
  const negation: BodyOption = {
    ...option,
    names: [name],
    otherNames: more,
    description: description ?? option.description,
    conflicts: [...conflicts, names[0]],
    hidden: hidden || !listed,
    lastResort: !hidden && !listed,
  };
  return [option, negation];
}

/** A negation that is not listed must not hide a `--no-` option that the program declares. */
function listedFirst(options: readonly BodyOption[]): BodyOption[] {
  return [...options.filter(({ lastResort }) => !lastResort), ...options.filter(({ lastResort }) => lastResort)];
}

/**
 * Makes a hidden twin of each option that has other names. It carries the listed names too, where the option itself
 * hides them, so that conflicts and `get` hold for either spelling. Twins come last, behind every declared name.
 */
export function withTwins(options: readonly BodyOption[]): Option[] {
  const twins = options.flatMap((option): Option[] => {
    const { names, otherNames = [], conflicts = [], repeatable, hidden } = option;
    const [name, ...more] = new Set(otherNames.filter((other) => !names.includes(other)));
    if (name === undefined) return [];
    return [
      {
        ...option,
        names: [name, ...more, ...names],
        conflicts: repeatable ? conflicts : [...conflicts, names[0]],
        description: undefined,
        twinOf: option,
        hidden: true,
        lastResort: !hidden,
      },
    ];
  });
  return [...listedFirst(options), ...twins];
}
