import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { expect } from 'chai';
import { parse } from 'yaml';
import { folderWith, ROOT } from '../support/folders.js';
import { offeredFrom, runNode, TABRULE } from '../support/run.js';
import { PATIENCE } from '../support/shells.js';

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

describe('an option in a file of commands', () => {
  const print = (text) => runNode(TABRULE, ['completion', 'bash', '--from', 'd'], { cwd: folderWith({ d: text }) });

  it('is warned of, with its place, for what a file of rules is refused for', async () => {
    const SLIPS = {
      'name: --a}, {name: --a': 'option "--a" is declared twice',
      'name: --b, short: -b}, {name: --bb, aliases: -b': 'option "-b" is already used by --b',
      'name: --c, conflicts: --none': 'option --c conflicts with "--none", which is no option here',
      'name: --d, short: --bee': '--d: short name "--bee" must be',
      'name: --e, negatable: true, value: any': '--e: negatable cannot be combined with value',
      'name: --f, value: any, values: [any]': '--f: values cannot be combined with value',
      'name: --g, variadic: true': '--g: variadic needs a value',
      'name: --h, value: any, env: KILN-SITE': '--h: env is the name of a variable',
      'name: --i, value: [x], default: y': '--i: the default "y" is not one of its values',
    };
    const commands = Object.keys(SLIPS).map((keys, at) => `  - {name: c${at}, options: [{${keys}}]}\n`);
    const { stderr, exitCode } = await print(`version: 1\nname: a\ncommands:\n${commands.join('')}`);
    const lines = stderr.trim().split('\n');
    expect([exitCode, lines.length]).to.deep.equal([0, commands.length]);
    Object.values(SLIPS).forEach((message, at) =>
      expect(lines[at])
        .to.include(`d:${at + 4}:`)
        .and.include(message),
    );
  });

  it('is warned of only if it is among the first 50 slips', async () => {
    const options = Array.from({ length: 51 }, (_, at) => `{name: --o${at}, variadic: true}`);
    const { stderr } = await print(`version: 1\nname: a\narguments: []\noptions: [${options}]`);
    expect(stderr.match(/warning/g)).to.have.length(50);
  });

  it('may have an odd name, and name an option above or below it', async () => {
    const text = `version: 1\nname: a\noptionDefaults: {repeatable: true}
options: [{name: -#, aliases: -., conflicts: --low}, {name: --on, negatable: true}]
commands: [{name: b, options: [{name: --low, conflicts: --no-on}, {name: --on}]}]`;
    expect(await print(text)).to.include({ stderr: '', exitCode: 0 });
  });

  it('means what it does in a file of rules', async () => {
    const options = `version: 1\nname: a\noptions:
  - { name: --color, value: [always, never], preset: always, requires: --at }
  - { name: --at, values: [any, any], placeholder: row place, required: true }
  - { name: --with, value: any, variadic: true, default: [seed, worm] }\n`;
    const source = "{ output: [printf, '%s\\n', [{ option: --with }]] }";
    const cwd = folderWith({
      'rules.yaml': `${options}rules: [{ on: { arg: food, value: ${source} } }]`,
      'commands.yaml': `${options}arguments: [{ name: food, value: ${source} }]`,
    });
    for (const file of ['rules.yaml', 'commands.yaml']) {
      expect(await offeredFrom(file, 'a --color ', { cwd }), file).to.deep.equal(['seed', 'worm']);
      expect(await offeredFrom(file, 'a --color=n', { cwd }), file).to.deep.equal(['--color=never']);
      const { stdout } = await runNode(TABRULE, ['completion', 'zsh', '--from', file], { cwd });
      expect(stdout, file).to.include('<row>').and.include('<place>');
    }
  });
});

describe('an empty key of the other form', () => {
  for (const keys of [
    'commands:\nrules: [{on: go}]',
    'arguments: []\nrules: [{on: go}]',
    'rules:\ncommands: [{name: go}]',
  ]) {
    it(`counts as absent in ${JSON.stringify(keys)}`, async () => {
      const cwd = folderWith({ d: `version: 1\nname: a\n${keys}` });
      expect(await offeredFrom('d', 'a g', { cwd })).to.deep.equal(['go']);
    });
  }
});

describe('default commands inside each other', () => {
  it('complete, and make a script, at a depth that would never end if each doubled the work', async () => {
    let command = { name: 'last' };
    for (let level = 40; level > 0; level--)
      command = { name: `c${level}`, default: true, options: [{ name: `--o${level}` }], commands: [command] };
    const cwd = folderWith({
      d: JSON.stringify({ version: 1, name: 'a', attachesDashedValues: true, commands: [command] }),
    });
    const settings = { cwd, timeout: PATIENCE * 1000 };
    expect(await offeredFrom('d', 'a c3 c20 la', settings)).to.deep.equal(['last']);
    expect(await offeredFrom('d', 'a c3 c20 --o3', settings)).to.include.members(['--o3', '--o39']);
    expect(await runNode(TABRULE, ['completion', 'bash', '--from', 'd'], settings)).to.include({
      exitCode: 0,
      stderr: '',
    });
  });
});

describe('a key that only a file of commands has', () => {
  const bodyWith = (option, more = '') =>
    `version: 1\nname: a\n${more}options: [{name: --x, short: -x, ${option}}, {name: --yes-no, short: -y}]
arguments: [{name: first, value: [one]}, {name: second, value: [two]}]`;
  // Each has the key, the option's other keys, a line, and what is offered without the key and with it.
  for (const [key, others, line, without, withKey] of [
    ['hiddenAliases: --z', 'value: [v]', '--z ', ['one'], ['v']],
    ['optionalValue: true', 'value: [v]', '--x --y', [], ['--yes-no']],
    ["separator: '='", 'value: [v]', '--x ', ['v'], ['one']],
    ['lastResort: true', '', '--', ['--x', '--yes-no'], ['--yes-no']],
    ['standsApart: true', 'value: [v]', '-xy --', ['--yes-no'], []],
    ['takesBoolean: true', '', '--x true ', [], ['one']],
    ['greedy: true', 'value: [v, w], variadic: true', '--x=v ', ['one'], ['w']],
  ]) {
    it(`"${key}" changes what "${line}" offers`, async () => {
      const cwd = folderWith({ without: bodyWith(others || 'local: false'), with: bodyWith(`${key}, ${others}`) });
      const offered = await Promise.all(['without', 'with'].map((file) => offeredFrom(file, `a ${line}`, { cwd })));
      expect(offered).to.deep.equal([without, withKey]);
    });
  }

  for (const [key, line, without, withKey] of [
    ['passesThrough', 'one --y', ['--yes-no'], []],
    ['setsRestAside', '-- o', ['one'], []],
    ['attachesDashedValues', '--x -', ['-1'], []],
  ]) {
    it(`"${key}" changes what "${line}" offers`, async () => {
      const cwd = folderWith({ without: bodyWith("value: ['-1']"), with: bodyWith("value: ['-1']", `${key}: true\n`) });
      const offered = await Promise.all(['without', 'with'].map((file) => offeredFrom(file, `a ${line}`, { cwd })));
      expect(offered).to.deep.equal([without, withKey]);
    });
  }
});
