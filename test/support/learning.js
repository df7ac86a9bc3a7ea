import { join } from 'node:path';
import { parse } from 'yaml';
import { folderWith, plant } from './folders.js';
import { offeredFrom, runNode, TABRULE } from './run.js';

/** A program that prints a screen for its arguments, such as `'add --help'`, and writes them to the file $LOG. */
export function printing(screens) {
  const cases = Object.entries(screens).map(
    ([args, screen]) => `${args === '*' ? args : `'${args}'`}) cat <<'END'\n${screen}\nEND\n;;`,
  );
  return `#!/bin/sh\necho "$*" >> "\${LOG:-/dev/null}"\ncase "$*" in\n${cases.join('\n')}\nesac\n`;
}

/** Runs `tabrule learn tool` with a folder on PATH. `offers` gives what the definition completes after `tool`. */
export async function learnFrom(folder, env = {}) {
  const cwd = folderWith({ 'notes.txt': '' });
  const settings = { cwd, env: { PATH: `${folder}:${process.env.PATH}`, ...env } };
  const result = await runNode(TABRULE, ['learn', 'tool'], settings);
  const file = join(plant(folderWith(), { 'tool.yaml': result.stdout }), 'tool.yaml');
  return {
    ...result,
    cwd,
    file,
    data: parse(result.stdout),
    offers: (line) => offeredFrom(file, `tool ${line}`, { cwd }),
  };
}

export const learnScreens = (screens, env) => learnFrom(folderWith({ tool: printing(screens) }), env);
