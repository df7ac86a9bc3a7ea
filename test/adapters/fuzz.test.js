import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import fc from 'fast-check';
import { build } from 'esbuild';
import { folderWith, projectWith, ROOT } from '../support/folders.js';
import { seeded } from '../support/grammars.js';

const sample = readFileSync(join(ROOT, 'test/fixtures/format-1/definition.yaml'), 'utf8');
const INSERTS = [
  ...'[]{}:,-?&*!|>#\'"\n\t %@`',
  '- ',
  ': ',
  '<<: ',
  '*flag',
  '&flag ',
  '---\n',
  '__proto__',
  'null',
  '[]',
  '{}',
  'on: ',
  'value: ',
  '',
];

describe('the reader of definition files', () => {
  it('answers any damage with a definition, or with a mistake and its place', async () => {
    // Thousands of files are too many for a process each, and the reader is not exported.
    const outfile = join(projectWith({}, ['yaml']), 'reader.js');
    const entryPoints = [join(ROOT, 'src/adapters/files/definition/index.ts')];
    await build({ entryPoints, outfile, bundle: true, format: 'esm', platform: 'node', packages: 'external' });
    const { loadDefinition } = await import(outfile);

    const file = join(folderWith(), 'd');
    const edits = fc.array(fc.tuple(fc.nat(sample.length), fc.nat(12), fc.constantFrom(...INSERTS)), {
      minLength: 1,
      maxLength: 3,
    });
    const damaged = edits.map((all) =>
      all.reduce((text, [at, cut, insert]) => text.slice(0, at) + insert + text.slice(at + cut), sample),
    );
    const strange = fc
      .jsonValue()
      .map((value) => JSON.stringify({ version: 1, options: [{ name: '--a', value }], rules: [{ on: value }] }));
    const property = fc.asyncProperty(fc.oneof(damaged, damaged, strange), async (text) => {
      writeFileSync(file, text);
      const outcome = await loadDefinition(file).catch((error) => error);
      if (outcome instanceof Error) expect(outcome.message).to.match(/\/d:\d+:\d+: \S/);
      else expect(await outcome.complete([''])).to.be.an('array');
    });
    await fc.assert(property, seeded(2000));
  });
});
