// The one answer to "has it changed?" for files. Scripts, cached answers and learnt programs all ask it here.
import { builtin } from '../system/builtins.js';

/** Differs once a file is edited or replaced. The records of added programs hold this text. */
export function identityOf(file: string): string {
  const stat = builtin('node:fs').statSync(file, { throwIfNoEntry: false });
  return stat ? `${stat.size} ${stat.mtimeMs} ${stat.ino}` : 'missing';
}

/** When a file last changed in any way, in milliseconds. No program can set this back, as tar does the other time. */
export function changeTimeOf(file: string): number {
  return builtin('node:fs').statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? 0;
}

/** Differs after any change to the files of a release. */
export function releaseIdOf(files: readonly string[], ...more: unknown[]): string {
  const facts = [files.map((file) => [file, identityOf(file), changeTimeOf(file)]), more];
  return builtin('node:crypto').createHash('sha256').update(JSON.stringify(facts)).digest('hex').slice(0, 16);
}
