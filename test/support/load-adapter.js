import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith } from './folders.js';
import { loadInternals } from './internals.js';

/**
 * Thousands of TABs are too many for a process each, and `addCompletion` ends its process. `adapt` and `learn` each
 * give a function from words to what TAB offers: one through the adapter, one through a definition file.
 */
export async function loadAdapter(name) {
  const it = await loadInternals(`export { describe } from './adapters/frameworks/${name}/adapter.ts';
    export { programFor } from './adapters/frameworks/framework.ts';
    export { reportOf } from './learn/read-parser.ts';
    export { allWarnings } from './rules/check/warnings.ts';`);
  const project = folderWith();
  const tabIn = (program) => async (words) => {
    const line = it.lex(['tool', ...words].join(' '), it.posix);
    const around = (deadline) => ({ deadline, shellListsPaths: 'anywhere' });
    return it.fittingEntries(await it.Deadline.over((deadline) => it.answerLine(program, line, around(deadline))));
  };
  return {
    adapt: async ({ cli, values }) => tabIn(it.programFor(await it.describe(cli), { name: 'tool', values })),
    async learn({ cli }) {
      const file = join(project, 'tool.json');
      const { data } = await it.reportOf(name, await it.describe(cli));
      writeFileSync(file, JSON.stringify({ version: 1, ...data }));
      const program = await it.programFrom(file, 'tool');
      return { data, tab: tabIn(program), warnings: await it.allWarnings(program.root) };
    },
  };
}
