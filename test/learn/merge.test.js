// The program's changes, applied to a definition that the user has edited.
import { expect } from 'chai';
import fc from 'fast-check';
import { parse } from 'yaml';
import { seeded } from '../support/grammars.js';
import { loadInternals } from '../support/internals.js';

const { merge, yamlOf } = await loadInternals(`
  export { merge } from './learn/merge.ts';
  export { yamlOf } from './learn/yaml.ts';`);

const merged = (versions) => merge(versions, () => true);
const listOf =
  (key) =>
  (...entries) =>
    `${key}:\n${entries.map((it) => `  ${/^[#-]/.test(it) ? it : `- { ${it} }`}\n`).join('')}`;
const [options, positionals, commands] = ['options', 'arguments', 'commands'].map(listOf);

describe('a merge', () => {
  for (const [what, { text, notes = [], ...versions }] of Object.entries({
    'puts a new option after the one that it follows': {
      before: options('name: --a', 'name: --z'),
      own: options('name: --mine', 'name: --a', 'name: --z'),
      after: options('name: --a', 'name: --b', 'name: --z'),
      text: options('name: --mine', 'name: --a', 'name: --b', 'name: --z'),
    },
    'takes a new description beside an edited value, whose words stay as they were written': {
      before: options('name: --a, value: files, description: Old'),
      own: options('name: --a, value: [ 007, 1.10, no, "null" ], description: Old'),
      after: options('name: --a, value: files, description: New'),
      text: options('name: --a, value: [ 007, 1.10, no, "null" ], description: New'),
    },
    "lets the user's value stand where both have changed it, and says so": {
      before: commands('name: go, options: [ { name: --a, value: files } ]'),
      own: commands('name: go, options: [ { name: --a, value: [ x ] } ]'),
      after: commands('name: go, options: [ { name: --a, value: [ y ] } ]'),
      text: commands('name: go, options: [ { name: --a, value: [ x ] } ]'),
      notes: ['go --a "value" has changed in the program too. Yours stands'],
    },
    'does not bring back what the user has deleted': {
      before: options('name: --a, description: Old', 'name: --b'),
      own: options('name: --b'),
      after: options('name: --a, description: New', 'name: --b', 'name: --c'),
      text: options('name: --b', 'name: --c'),
    },
    'leaves the comments of an option that is gone': {
      before: options('name: --a', 'name: --b', 'name: --c'),
      own: options('name: --a', '# above', '- { name: --b } # beside', 'name: --c'),
      after: options('name: --a', 'name: --c'),
      text: options('name: --a', '# above', '# beside', 'name: --c'),
    },
    'makes a comment of an edited option that is gone, and says so': {
      before: options('name: --a', 'name: --b, value: files'),
      own: options('name: --a', 'name: --b, value: [ x ]'),
      after: options('name: --a'),
      text: options('name: --a', '# - { name: --b, value: [ x ] }'),
      notes: ['--b is gone from the program. Your version of it is now a comment'],
    },
    'follows an option that gains a long name': {
      before: options('name: -o, value: files'),
      own: options('name: -o, value: [ x ]'),
      after: options('name: --out, short: -o, value: files'),
      text: options('name: --out, value: [ x ], short: -o'),
    },
    'does not follow a letter that has passed to another option': {
      before: options('name: --steam, short: -s'),
      own: options('- { name: --steam, short: -s } # mine'),
      after: options('name: --stone, short: -s'),
      text: options('name: --stone, short: -s', '# mine'),
    },
    'makes one of an option that both have added': {
      before: options('name: --a'),
      own: options('name: --a', 'name: --b, value: [ x ]'),
      after: options('name: --a', 'name: --b, value: [ x ], description: It'),
      text: options('name: --a', 'name: --b, value: [ x ], description: It'),
    },
    'knows a renamed argument by its place': {
      before: positionals('name: file, value: files'),
      own: positionals('name: file, value: [ x ]'),
      after: positionals('name: path, value: files'),
      text: positionals('name: path, value: [ x ]'),
    },
    'knows an argument by its name when another comes in front': {
      before: positionals('name: to, value: files'),
      own: positionals('name: to, value: [ x ]'),
      after: positionals('name: from, value: files', 'name: to, value: files'),
      text: positionals('name: from, value: files', 'name: to, value: [ x ]'),
    },
    'keeps an anchor that the user refers to': {
      before: options('name: --a, value: files', 'name: --b, value: files'),
      own: options('name: --a, value: &mine [ x ]', 'name: --b, value: *mine'),
      after: options('name: --b, value: files', 'name: --c'),
      text: options('name: --a, value: &mine [ x ]', 'name: --b, value: *mine', 'name: --c'),
      notes: ["the program's change to --a clashes with your edits, and was left out"],
    },
    'rewrites nothing if the program has not changed': {
      before: options('name: --a'),
      own: 'options:\n-   {name: --a}\n\n\n# mine',
      after: options('name: --a'),
      text: 'options:\n-   {name: --a}\n\n\n# mine',
    },
  })) {
    it(what, () => expect(merged(versions)).to.deep.equal({ text, notes }));
  }

  const entries = (names, keys) =>
    fc
      .subarray(names)
      .chain((some) =>
        fc.tuple(...some.map((name) => fc.record({ name: fc.constant(name), ...keys }, { requiredKeys: ['name'] }))),
      );
  const description = fc.constantFrom('One', 'Two, # three', '007', '');
  const bodyKeys = (depth) => ({
    description,
    options: entries(['--a', '--b', '--c'], {
      description,
      value: fc.constantFrom('files', ['x'], { suggest: ['1.10'] }),
    }),
    ...(depth ? { commands: entries(['go', 'stop', 'true'], bodyKeys(depth - 1)) } : {}),
  });
  const learnt = fc.record(bodyKeys(2)).map((data) => yamlOf('tool', 'its help', data));
  const withoutEmptyLists = (text) =>
    parse(text, (_, value) => (Array.isArray(value) && !value.length ? undefined : value));

  it('gives the new definition, with every comment, if the user has added only comments', () => {
    fc.assert(
      fc.property(learnt, learnt, (before, after) => {
        const rows = before.trimEnd().split('\n');
        const own = rows.map((row, at) => `${/^ */.exec(row)}# above ${at}.\n${row} # beside ${at}.\n`).join('');
        const { text, notes } = merged({ before, own, after });
        expect([withoutEmptyLists(text), notes]).to.deep.equal([withoutEmptyLists(after), []]);
        expect(text.match(/(above|beside) \d+\./g)).to.have.members(own.match(/(above|beside) \d+\./g));
      }),
      seeded(400),
    );
  });
});
