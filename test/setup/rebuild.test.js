// An installed script watches the modules of a program whose bin file never changes.
import { readFileSync, rmSync, utimesSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect } from 'chai';
import { folderWith, plant } from '../support/folders.js';
import { SHELLS } from '../support/shells.js';
import { userWhoInstalled } from '../support/tool.js';

const starting = (lines) => `#!/usr/bin/env node
  import { dispatcher, on, runCli } from 'tabrule';
  ${lines}
  await runCli(dispatcher([on(word, () => {})]), { name: 'tool' });`;

const ON_YARGS = `#!/usr/bin/env node
  import yargs from 'yargs';
  import { addCompletion } from 'tabrule/yargs';
  const builder = async (it) => it.command((await import('./word.js')).default);
  await addCompletion(yargs([]).scriptName('tool').command('group', '', builder));`;

// The change lies past the start of the file, and leaves its size as it was.
const exporting = (word) => `${'\n'.repeat(3000)}export default '${word}';`;

for (const name of SHELLS) {
  describe(`a rebuilt module in ${name}`, () => {
    const settings = { source: starting("import word from './word.js';"), files: { 'word.js': exporting('send') } };

    it('is noticed in an open shell each time, and in a new one', async () => {
      const user = await userWhoInstalled(name, settings);
      await user.inShell(name, async (shell) => {
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 0 });
        for (const word of ['seal', 'seek']) {
          plant(user.project, { 'word.js': `// ${word}${exporting(word)}` });
          expect(await shell.tab('tool se')).to.deep.equal({ word, starts: 2 });
          expect(await shell.tab('tool se')).to.deep.equal({ word, starts: 0 });
        }
      });
      plant(user.project, { 'word.js': exporting('sell') });
      await user.inShell(name, async (shell) => {
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'sell', starts: 2 });
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'sell', starts: 0 });
      });
    });

    for (const [size, padding] of Object.entries({ small: '', large: ' '.repeat(100_000) })) {
      it(`is noticed in an open shell if it is ${size} and has an older time`, async () => {
        const files = { 'word.js': padding + exporting('send') };
        const user = await userWhoInstalled(name, { ...settings, files });
        await user.inShell(name, async (shell) => {
          expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 0 });
          plant(user.project, { 'word.js': padding + exporting('seal') });
          utimesSync(join(user.project, 'word.js'), 1000, 1000);
          expect(await shell.tab('tool se')).to.deep.equal({ word: 'seal', starts: 2 });
        });
      });
    }

    it('is noticed in an open shell if it is deleted', async () => {
      const source = starting("const word = await import('./word.js').then((it) => it.default, () => 'seal');");
      const user = await userWhoInstalled(name, { ...settings, source });
      await user.inShell(name, async (shell) => {
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 0 });
        rmSync(join(user.project, 'word.js'));
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'seal', starts: 2 });
      });
    });

    it('is noticed if only the builder of a command loads it', async () => {
      const user = await userWhoInstalled(name, { ...settings, source: ON_YARGS });
      plant(user.project, { 'word.js': exporting('seal') });
      const line = 'tool group se';
      await user.inShell(name, async (shell) => {
        expect(await shell.tab(line)).to.deep.equal({ word: 'seal', starts: 2 });
        expect(await shell.tab(line)).to.deep.equal({ word: 'seal', starts: 0 });
      });
    });
  });
}

describe('the modules that a script watches', () => {
  async function watched(lines, files) {
    const user = await userWhoInstalled('bash', { source: starting(`const word = 'a'; ${lines}`), files });
    const { modules } = JSON.parse(/^# installed: (.*)/m.exec(readFileSync(user.script, 'utf8'))[1]);
    return modules.map((file) => (file.startsWith(user.project) ? relative(user.project, file) : file));
  }

  it("are the program's own and a linked package's, but no dependency's and no config file", async () => {
    const linked = folderWith({ 'package.json': '{ "name": "linked" }', 'index.js': '' });
    const config = `${folderWith({ 'config.mjs': '' })}/config.mjs`;
    const files = {
      'package.json': '{ "type": "module", "dependencies": { "linked": "*", "plain": "*", "tabrule": "*" } }',
      'node_modules/linked': { link: linked },
      'node_modules/plain/package.json': '{ "name": "plain" }',
      'node_modules/plain/index.js': '',
      'lib/old.cjs': "require('./words.json');",
      'lib/words.json': '[]',
      'unused.js': '',
    };
    const imports = ['linked', 'plain', './lib/old.cjs', config].map((it) => `import '${it}';`).join('');
    expect(await watched(imports, files)).to.have.members(['lib/old.cjs', 'lib/words.json', `${linked}/index.js`]);
  });

  it('are at most 100, first those that use tabrule', async () => {
    const names = Array.from({ length: 110 }, (_, at) => `m${at}.js`);
    const files = { ...Object.fromEntries(names.map((it) => [it, ''])), 'z.js': "import 'tabrule';" };
    const imports = Object.keys(files).map((it) => `import './${it}';`);
    expect(await watched(imports.join(''), files))
      .to.have.length(100)
      .and.to.include('z.js');
  });
});
