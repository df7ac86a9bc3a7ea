// The ways in which frameworks spell one option.
import { mayRepeat, type Option } from '../../grammar/option.js';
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

/** The names, each with its `--no-` form. A framework's conflicts hold for a flag that is turned off, too. */
export function withNegated(names: readonly string[]): string[] {
  return names.flatMap((name) => (name.startsWith('--') ? [name, `--no-${name.slice(2)}`] : name));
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
    values: [],
    takesBoolean: undefined,
    isImplied: true,
    description: description ?? option.description,
    conflicts: option.isOverridable ? conflicts : [...conflicts, ...names, ...otherNames],
    hidden: hidden || !listed,
    lastResort: !hidden && !listed,
  };
  return [option, negation];
}

function declaredFirst(options: readonly BodyOption[]): BodyOption[] {
  const declared = new Set(options.flatMap(({ names, isImplied }) => (isImplied ? [] : names)));
  const givesWay = (it: BodyOption): boolean =>
    it.isImplied === true && (it.hidden === true || declared.has(it.names[0]));
  return [...options.filter((it) => !givesWay(it)), ...options.filter(givesWay)];
}

/**
 * Makes a hidden twin of each option that has other names. It carries the listed names too, where the option itself
 * hides them, so that conflicts and `get` hold for either spelling. Twins come last, behind every declared name.
 */
export function withTwins(options: readonly BodyOption[]): Option[] {
  const twins = options.flatMap((option): Option[] => {
    const { names, otherNames = [], conflicts = [], hidden } = option;
    const [name, ...more] = new Set(otherNames.filter((other) => !names.includes(other)));
    if (name === undefined) return [];
    return [
      {
        ...option,
        names: [name, ...more, ...names],
        conflicts: mayRepeat(option) ? conflicts : [...conflicts, names[0]],
        description: undefined,
        twinOf: option,
        hidden: true,
        lastResort: !hidden,
      },
    ];
  });
  return [...declaredFirst(options), ...twins];
}
