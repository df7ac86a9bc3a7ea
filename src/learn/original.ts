// Ties a definition that `add` has saved to the program that it describes, for TAB and for `doctor`.
import { existsSync } from 'node:fs';
import type { Program } from '../callback/program.js';
import { commandOf, definitionFile, recordOf, remedyFor, stateOfFiles } from './store.js';

/** Gives any other program as it is. */
export function withOriginal(program: Program): Program {
  const added = program.file === definitionFile(program.name) ? recordOf(program.name) : undefined;
  if (added === undefined || added instanceof Error) return program;
  const files = [...new Set([commandOf(added) ?? [], Object.keys(added.versions)].flat())].filter(existsSync);
  const original = {
    files,
    isOutdated: stateOfFiles(added) === 'changed',
    hasChanged: async () => (await (await import('./version.js')).stateOf(added)) === 'changed',
    remedy: remedyFor(added),
  };
  return { ...program, original };
}
