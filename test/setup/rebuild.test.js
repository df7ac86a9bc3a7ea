// An installed script watches the modules of a program whose bin file never changes.
import { readFileSync, rmSync, utimesSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect } from 'chai';
import { folderWith, plant } from '../support/folders.js';
import { installed } from '../support/installed.js';
import { SHELLS } from '../support/shells.js';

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
      const { inShell, copy } = await installed(name, settings);
      await inShell(async (tab) => {
        expect(await tab('tool se')).to.deep.equal({ word: 'send', starts: 0 });
        for (const word of ['seal', 'seek']) {
          plant(copy, { 'word.js': `// ${word}${exporting(word)}` });
          expect(await tab('tool se')).to.deep.equal({ word, starts: 2 });
          expect(await tab('tool se')).to.deep.equal({ word, starts: 0 });
        }
      });
      plant(copy, { 'word.js': exporting('sell') });
      await inShell(async (tab) => {
        expect(await tab('tool se')).to.deep.equal({ word: 'sell', starts: 2 });
        expect(await tab('tool se')).to.deep.equal({ word: 'sell', starts: 0 });
      });
    });

    for (const [size, padding] of Object.entries({ small: '', large: ' '.repeat(100_000) })) {
      it(`is noticed in an open shell if it is ${size} and has an older time`, async () => {
        const files = { 'word.js': padding + exporting('send') };
        const { inShell, copy } = await installed(name, { ...settings, files });
        await inShell(async (tab) => {
          expect(await tab('tool se')).to.deep.equal({ word: 'send', starts: 0 });
          plant(copy, { 'word.js': padding + exporting('seal') });
          utimesSync(join(copy, 'word.js'), 1000, 1000);
          expect(await tab('tool se')).to.deep.equal({ word: 'seal', starts: 2 });
        });
      });
    }

    it('is noticed in an open shell if it is deleted', async () => {
      const source = starting("const word = await import('./word.js').then((it) => it.default, () => 'seal');");
      const { inShell, copy } = await installed(name, { ...settings, source });
      await inShell(async (tab) => {
        expect(await tab('tool se')).to.deep.equal({ word: 'send', starts: 0 });
        rmSync(join(copy, 'word.js'));
        expect(await tab('tool se')).to.deep.equal({ word: 'seal', starts: 2 });
      });
    });

    it('is noticed if only the builder of a command loads it', async () => {
      const { inShell, copy } = await installed(name, { ...settings, source: ON_YARGS });
      plant(copy, { 'word.js': exporting('seal') });
      const line = 'tool group se';
      await inShell(async (tab) => {
        expect(await tab(line)).to.deep.equal({ word: 'seal', starts: 2 });
        expect(await tab(line)).to.deep.equal({ word: 'seal', starts: 0 });
      });
    });
  });
}

describe('the modules that a script watches', () => {
  async function watched(lines, files) {
    const { script, copy } = await installed('bash', { source: starting(`const word = 'a'; ${lines}`), files });
    const { modules } = JSON.parse(/^# installed: (.*)/m.exec(readFileSync(script, 'utf8'))[1]);
    return modules.map((file) => (file.startsWith(copy) ? relative(copy, file) : file));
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
