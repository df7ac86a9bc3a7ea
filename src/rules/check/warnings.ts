import { DefinitionError } from '../../grammar/errors.js';
import type { RuleLike } from '../../grammar/shape.js';

const warnings: string[] = [];

/**
 * Notes a mistake that a release let pass. It must not stop a program that ran then, so only `completion`, `doctor`
 * and `snapshot` tell of it.
 */
export function warn(text: string): void {
  warnings.push(text);
}

/** The warnings about all that this process has defined, and about the rules of its program. */
export async function allWarnings(root: RuleLike): Promise<string[]> {
  const { lint } = await import('./lint.js');
  return [...new Set([...warnings, ...lint(root)])];
}

/** Builds a part of a definition in which a warning counts as an error. */
export function strictly<T>(build: () => T): T {
  const earlier = warnings.length;
  const built = build();
  const [first] = warnings.splice(earlier);
  if (first !== undefined) throw new DefinitionError(first);
  return built;
}
