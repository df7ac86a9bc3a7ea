// A definition file can say all that an adapter reads.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { expect } from 'chai';
import fc from 'fast-check';
import { cliModels, wordsAfter } from '../support/cli-models.js';
import { ROOT } from '../support/folders.js';
import { FRAMEWORKS } from '../support/frameworks.js';
import { seeded } from '../support/grammars.js';
import { loadAdapter } from '../support/load-adapter.js';

const routes = fc.array(fc.record({ pick: fc.nat(), isTyped: fc.boolean() }), { minLength: 5, maxLength: 5 });
const schema = JSON.parse(readFileSync(join(ROOT, 'schema/definition-1.json'), 'utf8'));
const isValid = new Ajv({ strict: false }).compile(schema);

for (const name of ['commander', 'yargs', 'cac', 'oclif']) {
  describe(`a definition that was learnt from ${name} (--full)`, () => {
    it('fits the schema, has no slip, and offers what the adapter does', async () => {
      const { adapt, learn } = await loadAdapter(name);
      let offers = 0;
      for (const [model, route] of fc.sample(fc.tuple(cliModels, routes), seeded(100))) {
        const direct = await adapt({ cli: FRAMEWORKS[name](model).cli });
        const { data, tab, warnings } = await learn(FRAMEWORKS[name](model));
        expect(isValid({ version: 1, ...data }), JSON.stringify(isValid.errors)).to.equal(true);
        expect(warnings, JSON.stringify(data)).to.deep.equal([]);
        const words = [];
        for (const { pick, isTyped } of route) {
          const next = [];
          for (const typed of ['', '-', '--no-', '--dry']) {
            const offered = async (it) => (await it([...words, typed])).map(({ word }) => word).sort();
            const expected = await offered(direct);
            expect(await offered(tab), `${[...words, typed].join(' ')}: ${JSON.stringify(data)}`).to.deep.equal(
              expected,
            );
            next.push(...expected);
          }
          offers += next.length;
          const choices = isTyped || !next.length ? wordsAfter(words, model) : next;
          words.push(choices[pick % choices.length]);
        }
      }
      expect(offers).to.be.above(100);
    });
  });
}
