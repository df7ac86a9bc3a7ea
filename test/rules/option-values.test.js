// One rule gives an option its value, whoever asks.
import { join } from 'node:path';
import { expect } from 'chai';
import { dispatcher, number, on, option, text } from 'tabrule';
import { folderWith, projectWith } from '../support/folders.js';
import { offered } from '../support/offered.js';
import { rejection } from '../support/rejection.js';
import { offeredFrom } from '../support/run.js';
import { SHELLS, withShell } from '../support/shells.js';

const toolWith = (...options) => dispatcher([on('go', { options }, (match) => match.options)]);

describe('a variable', () => {
  afterEach(() => delete process.env.TOOL_X);

  it('does not satisfy required beside an option that rules it out', async () => {
    process.env.TOOL_X = '7';
    const tool = toolWith(
      option('--x', { value: text(), env: 'TOOL_X', required: true, conflicts: ['--all'] }),
      option('--all'),
    );
    expect(await tool.run('go')).to.deep.equal({ x: '7' });
    expect(await rejection(tool.run('go --all'))).to.equal('option --x is required, and cannot be used with --all.');
  });

  const quotes = (given) => {
    throw new Error(`cannot read ${given.slice(4, 16)}... as a URL`);
  };
  for (const [what, settings, message] of [
    ['a regex', { value: /^zk_/ }, 'the text in TOOL_X is not a value of --x. Expected: /^zk_/'],
    [
      'a parser that quotes it',
      { value: text(), parse: quotes },
      'the text in TOOL_X is not a value of --x: cannot read ***... as a URL',
    ],
    ['a list of words', { value: ['a'] }, '"pg://app:hushhush@db" in TOOL_X is not a value of --x. Expected: a'],
    ['a number', { value: number() }, '"pg://app:hushhush@db" in TOOL_X is not a value of --x. Expected: a number'],
  ]) {
    it(`that ${what} refuses is named as: ${message}`, async () => {
      process.env.TOOL_X = 'pg://app:hushhush@db';
      expect(await rejection(toolWith(option('--x', { env: 'TOOL_X', ...settings })).run('go'))).to.equal(message);
    });
  }

  it('is as private as what defaultFrom gives, while a typed value is shown', async () => {
    const tool = toolWith(option('--x', { value: /^zk_/, defaultFrom: () => 'hushhush' }));
    expect(await rejection(tool.run('go')))
      .to.include('the default is not a value of --x')
      .and.not.include('hush');
    expect(await rejection(tool.run('go --x typed'))).to.include('"typed"');
  });
});

describe("repeatable: 'last'", () => {
  const tool = toolWith(
    option('--sort', { value: ['age', 'name'], repeatable: 'last', parse: (it) => it.toUpperCase() }),
    option('--pager', { negatable: true, repeatable: 'last' }),
    option('--with', { value: text(), variadic: true, repeatable: 'last' }),
  );

  for (const [line, options] of Object.entries({
    'go --sort age --sort name': { sort: 'NAME' },
    'go --pager --no-pager': { pager: false },
    'go --no-pager --pager --pager': { pager: true },
    'go --with a b --with c d': { with: ['c', 'd'] },
  })) {
    it(`makes ${JSON.stringify(options)} of "${line}"`, async () =>
      expect(await tool.run(line)).to.deep.equal(options));
  }

  it('is offered again', async () => {
    expect(await offered(tool, 'go --sort age --pager --')).to.include.members(['--sort', '--pager', '--no-pager']);
  });
});

describe('a definition file', () => {
  const options =
    'options: [{ name: --sort, value: [age], repeatable: Last }, { name: --sour, deprecated: Use --sort. }]';
  const cwd = folderWith({
    'rules.yaml': `version: 1\nname: tool\nrules: [{ on: list, ${options} }, { on: lint, deprecated: true }]`,
    'commands.yaml': `version: 1\nname: tool\ncommands: [{ name: list, ${options} }, { name: lint, deprecated: true }]`,
  });

  for (const file of ['rules.yaml', 'commands.yaml']) {
    it(`takes deprecated and last in ${file}`, async () => {
      expect(await offeredFrom(file, 'tool li', { cwd })).to.deep.equal(['list']);
      expect(await offeredFrom(file, 'tool list --sort age --so', { cwd })).to.deep.equal(['--sort']);
    });
  }
});

describe('at TAB', () => {
  const source = `#!/usr/bin/env node
    import { arg, dispatcher, on, option, output, runCli, text } from 'tabrule';
    const area = option('--area', { value: text(), env: 'AREA', conflicts: ['--all'] });
    const options = [area, option('--all'), option('--sort', { value: ['age'], repeatable: 'last' }), option('--sour', { deprecated: true })];
    await runCli(dispatcher([on(['count', arg('pen', output('printf', ['pen%s', ['-in-', area]]))], { options }, () => {})]));`;
  const program = join(projectWith({ 'zoo.js': source }), 'zoo.js');

  for (const name of SHELLS) {
    it(`${name} sets aside a variable that the line rules out, and offers what may be given again`, () =>
      withShell(name, { program, name: 'zoo', env: { AREA: 'lake' } }, async (shell) => {
        expect(await shell.lineAfterTab('zoo count --all pe')).to.equal('zoo count --all pen ');
        expect(await shell.lineAfterTab('zoo count pe')).to.equal('zoo count pen-in-penlake ');
        expect(await shell.lineAfterTab('zoo count --sort age --so')).to.equal('zoo count --sort age --sort ');
      }));
  }
});
