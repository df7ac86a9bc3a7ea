// The options and arguments whose values other sources depend on. A walker must record those as it passes them, before
// it can know which source will follow, and that source may be in a part of the definition that has not been loaded.
// So each is noted here when its source is made.
import type { Arg } from './arg.js';
import { isVariableName } from './names.js';
import type { Option } from './option.js';
import type { Reference } from './source.js';

/** A definition file knows an option or an argument only by its name. */
export type Referable = Option | Arg | { readonly kind: 'named'; readonly name: string };

/** For a word of an `output()`, or for the folder in which paths start. */
type Purpose = 'command' | 'folder';

const names: Record<Purpose, Set<string>> = { command: new Set(), folder: new Set() };

const variables = new Set<string>();

/** Notes a variable that the definition names. Only those count in a `NAME=value` in front of the command. */
export function noteVariable(name: string): void {
  variables.add(name);
}

export function namedVariables(): string[] {
  return [...variables].filter(isVariableName).sort();
}

export function referenceTo(owner: Referable): Reference {
  if (owner.kind !== 'option') return { name: owner.name };
  return { name: owner.names[0], env: owner.env, defaultFrom: owner.defaultFrom, default: owner.default };
}

export function noteReference(owner: Referable, purpose: Purpose): void {
  names[purpose].add(referenceTo(owner).name);
}

/** The names that have been noted so far. */
export function namesReferredTo(purpose: Purpose): ReadonlySet<string> {
  return names[purpose];
}
