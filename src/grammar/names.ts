import { DefinitionError } from './errors.js';

/** A name that every shell can register without quoting, and that is also a file name. */
export function isProgramName(name: unknown): boolean {
  return (
    typeof name === 'string' && /^(?:-|[\w\u00c0-\u1fff\u3040-\ud7ff][\w.+@\u00c0-\u1fff\u3040-\ud7ff-]*)$/.test(name)
  );
}

export function checkProgramName(name: string): string {
  if (isProgramName(name)) return name;
  throw new DefinitionError(
    `the name ${JSON.stringify(name)} is not safe in a shell script. Use letters, digits and _ . + @ -, with a letter, digit or _ first`,
  );
}

export function isVariableName(name: unknown): name is string {
  return typeof name === 'string' && /^[A-Za-z_]\w*$/.test(name);
}

export function isShortName(name: string): boolean {
  return /^-[A-Za-z\d?]$/.test(name);
}

/** Whether another program's option can have this name. `option()` is stricter. */
export function isOptionName(name: string): boolean {
  return /^-[^\s=]+$/.test(name) && name !== '--';
}
