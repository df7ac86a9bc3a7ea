import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { expect } from 'chai';
import { parse } from 'yaml';
import { folderWith, ROOT } from '../support/folders.js';
import { offeredFrom, runNode, TABRULE } from '../support/run.js';

const ZOO = `version: 1
name: zoo
options:
  - { name: --quiet, short: -q, local: true }
  - { name: --in, short: -C, value: directories, env: ZOO_IN }
rules:
  - on: [show, { arg: bird, value: [heron] }]
    options:
      - { name: --color, aliases: --colour, value: [always, never], preset: always }
      - { name: --cache, short: -C, negatable: true, requires: --in }
      - { name: --at, values: [[north], [dawn, dusk]], default: [north, dusk] }
      - { name: --with, value: [seed, worm], variadic: true, default: [seed] }
  - on: [wait, { arg: time, value: { anyOf: [[ever], { number: { min: 5e-1, max: 9 } }] } }, done]
  - on: [read, { arg: path, value: { files: { names: 'Docker*', extensions: ts, from: { option: --in } } } }]
  - on: [enter, { arg: root }, { arg: path, value: { directories: { from: { arg: root } } } }]
  - on: [source, { arg: path, value: { files: { from: src } } }, { arg: line, value: number }]
`;

describe('the wider grammar in a definition file', () => {
  const cwd = folderWith({ 'zoo.yaml': ZOO, Dockerfile: '', 'Do.txt': '', 'src/main.ts': '', 'src/lib/': '' });
  const schema = JSON.parse(readFileSync(join(ROOT, 'schema/definition-1.json'), 'utf8'));
  const isValid = new Ajv({ strict: false }).compile(schema);

  for (const [line, words] of Object.entries({
    'show --q': [],
    'show --colour=n': ['--colour=never'],
    'show --color ': ['heron'],
    'show --no': ['--no-cache'],
    'show -C ': ['heron'],
    'show --at north d': ['dawn', 'dusk'],
    'show --with seed ': ['worm'],
    'wait ': ['ever'],
    'wait 0.5 ': ['done'],
    'wait 10 ': ['done'],
    'read D': ['Dockerfile'],
    'read -C src m': ['main.ts'],
    'enter src ': ['lib/'],
    'source m': ['main.ts'],
  })) {
    it(`offers ${JSON.stringify(words)} for "${line}"`, async () => {
      expect(await offeredFrom('zoo.yaml', `zoo ${line}`, { cwd })).to.deep.equal(words);
    });
  }

  it('fits the schema', () => expect(isValid(parse(ZOO)), JSON.stringify(isValid.errors)).to.equal(true));

  for (const [message, keys, schemaSeesIt] of [
    ['3:11: --a: preset needs a value', 'preset: x', true],
    ['3:11: --a: variadic needs a value', 'variadic: true', true],
    ['3:11: --a: negatable cannot be combined with value', 'negatable: true, value: any', true],
    ['3:11: --a: values cannot be combined with value', 'values: [any], value: any', true],
    ['3:11: option --a requires "--b", which is no option here', 'requires: --b', false],
    ['3:23: unknown key "parse"', 'parse: int', true],
    ['3:45: expected a number, such as 8 or -0.5, found "1,5"', "value: {number: {min: '1,5'}}", true],
    ['3:30: number: no number lies from min 2 to max 1', 'value: {number: {min: 2, max: 1}}', false],
    ['3:30: anyOf: expected at least one source', 'value: {anyOf: []}', true],
    ['3:45: "--b" is no argument and no option', 'value: {files: {from: {option: --b}}}', false],
  ]) {
    it(`reports ${message}`, async () => {
      const text = `version: 1\nname: a\noptions: [{name: --a, ${keys}}]`;
      const result = await runNode(TABRULE, ['completion', 'bash', '--from', 'd'], { cwd: folderWith({ d: text }) });
      expect(result).to.include({ exitCode: 2 }).and.have.property('stderr').include(`d:${message}`);
      expect(isValid(parse(text))).to.equal(!schemaSeesIt);
    });
  }
});
