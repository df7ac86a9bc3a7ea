// Keeps the user's edits of a saved definition when the program is learnt again, or removed.
import { copyFileSync, existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { readDefinition } from '../adapters/files/definition/rules.js';
import { parseData } from '../adapters/files/definition/yaml.js';
import { Mistake } from '../adapters/files/definition/data.js';
import { readText } from '../system/read-text.js';
import { writeAtomically } from '../system/write-atomically.js';
import { merge, type Merged } from './merge.js';
import { addedNames, definitionFile, isEdited, learntFile, recordOf, storedFiles, storeFolder } from './store.js';

/** How many warnings a definition gives. One that does not load has infinitely many. */
function countSlips(text: string): number {
  const slips: Mistake[] = [];
  try {
    readDefinition(parseData(text), slips);
  } catch (error) {
    if (error instanceof Mistake) return Infinity;
    throw error;
  }
  return slips.length;
}

/** The user's definition, with what has changed from the copy of what was learnt to `after`. */
export function withEdits(name: string, after: string): Merged {
  const { text: own, lineEnd } = readText(definitionFile(name));
  const slips = countSlips(own);
  const { text, notes } = merge(
    { own, before: readText(learntFile(name)).text, after },
    (it) => countSlips(it) <= slips,
  );
  return { text: text.replaceAll('\n', lineEnd), notes };
}

/** Gives the copy a name that no earlier one has. */
export function backUp(name: string): string {
  const file = definitionFile(name);
  let copy = `${file}.edited`;
  for (let count = 2; existsSync(copy); count++) copy = `${file}.edited-${count}`;
  copyFileSync(file, copy);
  return copy;
}

export function backupsOf(name: string): string[] {
  const own = storedFiles().filter((it) => /^(.*)\.edited(-\d+)?$/s.exec(it)?.[1] === basename(definitionFile(name)));
  return own.map((it) => join(storeFolder(), it));
}

/** Releases before 0.5.0 kept no copy. Until a definition is edited, it is one. */
export function keepMissingCopies(): void {
  for (const name of addedNames().filter((it) => existsSync(definitionFile(it)) && !existsSync(learntFile(it)))) {
    const added = recordOf(name);
    if (!(added instanceof Error) && !isEdited(name, added))
      writeAtomically(learntFile(name), readFileSync(definitionFile(name)));
  }
}
