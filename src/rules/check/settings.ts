import { DefinitionError } from '../../grammar/errors.js';
import type { HelpSettings } from '../../grammar/shape.js';
import { warn } from './warnings.js';

export function checkParser(parse: unknown, owner: string): void {
  const schema = (Object(parse) as { '~standard'?: { validate?: unknown } })['~standard'];
  if (parse === undefined || typeof (schema ? schema.validate : parse) === 'function') return;
  throw new DefinitionError(`${owner}: parse must be a function or a Standard Schema`);
}

function unknownKeys(settings: object, known: readonly string[], owner: string): string[] {
  const problems: string[] = [];
  for (const key in settings) {
    if (!known.includes(key))
      problems.push(`${owner}: unknown setting "${key}". The settings are: ${known.join(', ')}`);
  }
  return problems;
}

/** Throws on a misspelt setting, which JavaScript would otherwise ignore. */
export function checkKeys(settings: object, known: readonly string[], owner: string): void {
  const [problem] = unknownKeys(settings, known, owner);
  if (problem !== undefined) throw new DefinitionError(problem);
}

/** The same as a warning. `example` is a call with its settings in the right form. */
export function warnOfKeys(settings: unknown, known: readonly string[], owner: string, example: string): void {
  if (typeof settings === 'string' || Array.isArray(settings)) {
    const given = Array.isArray(settings) ? 'an array' : `the text ${JSON.stringify(settings)}`;
    warn(`${owner}: ${given} stands in place of its settings, and is ignored. Write them as in ${example}`);
  } else {
    for (const problem of unknownKeys(Object(settings) as object, known, owner)) warn(problem);
  }
}

export function checkTexts(settings: Readonly<Record<string, unknown>>, owner: string): void {
  for (const [key, value] of Object.entries(settings)) {
    if (value !== undefined && typeof value !== 'string')
      throw new DefinitionError(`${owner}: ${key} must be a string`);
  }
}

export function checkHelp({ details, examples = [] }: HelpSettings, owner: string): void {
  checkTexts({ details }, owner);
  if (!Array.isArray(examples) || examples.some((line) => typeof line !== 'string')) {
    throw new DefinitionError(`${owner}: examples must be an array of command lines`);
  }
}

export function checkDeprecated({ deprecated = false }: { readonly deprecated?: unknown }, owner: string): void {
  if (typeof deprecated !== 'boolean' && typeof deprecated !== 'string')
    throw new DefinitionError(`${owner}: deprecated must be true, or a sentence that says what to use instead`);
}
