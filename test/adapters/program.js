import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { folderWith, projectWith, ROOT } from '../support/folders.js';
import { plainReply, runNode } from '../support/run.js';

/** Gives a program `note(file, text)`, which makes a function that leaves the text in that file of its folder. */
export const NOTE = `import { appendFileSync } from 'node:fs';
  const note = (file, text) => () => appendFileSync(file, text + ' ');`;

export function versionIn(folder) {
  return JSON.parse(readFileSync(join(ROOT, 'node_modules', folder, 'package.json'), 'utf8')).version;
}

/** A project whose `tool.js` has this source. `packages` maps the names that it imports to folders of node_modules. */
export function toolWith(source, packages = {}, files = {}) {
  const links = Object.entries(packages).map(([name, folder]) => [
    `node_modules/${name}`,
    { link: join(ROOT, 'node_modules', folder) },
  ]);
  const cwd = projectWith({
    'tool.js': `#!/usr/bin/env node\n${NOTE}\n${source}`,
    'story.txt': '',
    ...Object.fromEntries(links),
    ...files,
  });
  const program = join(cwd, 'tool.js');
  return {
    cwd,
    program,
    run: (line, env) => runNode(program, line.split(' '), { cwd, env }),
    offered: async (line, env) => (await plainReply(program, line, { cwd, env })).map((row) => row.split('\t')[0]),
    /** The same for several lines, in one start of the program. */
    async offeredAtOnce(lines) {
      const file = join(folderWith({ lines: JSON.stringify(lines.map((line) => ({ line }))) }), 'lines');
      const flags = ['--shell=snapshot', '--protocol=1', `--lines=${file}`];
      const { stdout } = await runNode(program, ['complete', ...flags], { cwd, env: { COMP_LINE: '' } });
      return JSON.parse(/^\{.*/m.exec(stdout)[0]).replies.map((rows) => rows.map((row) => row.split('\t')[0]));
    },
    /** What was noted in a file since it was last asked for. */
    noted(name) {
      const file = join(cwd, name);
      const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
      rmSync(file, { force: true });
      return text.split(' ').filter(Boolean).sort();
    },
  };
}

/** A test for each line: these words are offered, and nothing of the program has run. Only `--full` starts it for each. */
export function itOffers(tool, offers) {
  let replies;
  for (const [at, [line, words]] of Object.entries(offers).entries()) {
    it(`offers ${JSON.stringify(words)} for "${line}"`, async () => {
      const offered = process.env.TABRULE_FULL
        ? await tool.offered(line)
        : (await (replies ??= tool.offeredAtOnce(Object.keys(offers))))[at];
      expect(offered).to.have.members(words);
      expect(tool.noted('ran')).to.deep.equal([]);
    });
  }
}
