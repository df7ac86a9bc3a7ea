import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { plant, projectWith } from '../support/folders.js';
import { runNode, TABRULE } from '../support/run.js';

const command = (name, settings = '') =>
  `on(['${name}', arg('food')], { ${settings} options: [option('--shelf', { value: ['top', 'low'] })] }, act)`;
const COOK = "on('cook', act)";

describe('a snapshot of a program whose commands change (--full)', () => {
  let cwd;
  let subject;
  const snapshot = (...flags) => runNode(TABRULE, ['snapshot', ...subject, 'lines.txt', ...flags], { cwd });
  const status = async (...flags) => (await snapshot(...flags)).exitCode;
  const text = () => readFileSync(join(cwd, 'lines.txt'), 'utf8');
  const lines = () => text().match(/^pantry .*/gm);
  const edit = (change) => plant(cwd, { 'lines.txt': change(text()) });
  const define = (rules, start = '') =>
    plant(cwd, {
      'pantry.js': `#!/usr/bin/env node
        import { arg, dispatcher, fallback, on, option, runCli } from 'tabrule';
        const act = () => {};
        ${start}
        await runCli(dispatcher([${rules.join()}]), { name: 'pantry' });`,
    });
  const seed = async (rules, own = '') => {
    define(rules);
    plant(cwd, { 'lines.txt': own });
    expect(await status('--seed')).to.equal(0);
  };
  const linesOf = (name) => [`pantry ${name} ⇥`, `pantry ${name} -⇥`, `pantry ${name} --shelf ⇥`];
  const RENAMED = ['pantry ⇥', 'pantry cook ⇥', ...linesOf('store')];
  beforeEach(() => {
    cwd = projectWith({});
    subject = ['pantry.js'];
  });

  it('fails --seed --check while a command has no line, and writes nothing', async () => {
    define([COOK]);
    expect([await status('--seed', '--check'), existsSync(join(cwd, 'lines.txt'))]).to.deep.equal([1, false]);
    await seed([COOK]);
    expect(await status('--seed', '--check')).to.equal(0);
    define([COOK, command('add')]);
    await snapshot('--update');
    const before = text();
    const { stdout, exitCode } = await snapshot('--seed', '--check');
    expect(stdout).to.include('\n+pantry add --shelf ⇥\n').and.include('--seed would add 3 lines.');
    expect([exitCode, await status('--check'), text()]).to.deep.equal([1, 0, before]);
  });

  it('drops the lines of a renamed command, names them, and keeps their comments', async () => {
    await seed([command('add'), COOK], '# Mine\npantry add tea --shelf t⇥\n');
    define([command('store'), COOK]);
    const { stdout } = await snapshot('--seed');
    for (const line of ['pantry add tea --shelf t⇥', ...linesOf('add')]) expect(stdout).to.include(`dropped "${line}"`);
    expect(lines()).to.deep.equal(RENAMED);
    expect(text()).to.include('# Mine\npantry ⇥');
    expect(await status('--seed', '--check')).to.equal(0);
  });

  it('still drops them after --update has recorded (none)', async () => {
    await seed([command('add'), COOK]);
    define([command('store'), COOK]);
    const { stderr } = await snapshot('--update');
    for (const line of linesOf('add')) expect(stderr).to.include(`"${line}" needs "add", which is gone`);
    expect((await snapshot('--update')).stderr).to.equal(stderr);
    expect([await status('--check'), await status('--seed', '--check')]).to.deep.equal([0, 1]);
    edit((it) => it.replace('# "add" is gone', '#\u00a0"add"\u00a0is  gone'));
    await snapshot('--seed');
    expect(lines()).to.deep.equal(RENAMED);
    expect(text().match(/^#.*/gm)).to.deep.equal(['# tabrule snapshot 1']);
  });

  it('fails --seed --check for a line to drop, until its mark is deleted', async () => {
    await seed([command('add'), COOK]);
    define([COOK]);
    await snapshot('--update');
    expect((await snapshot('--seed', '--check')).stdout).to.include('--seed would drop 3 lines.');
    edit((it) => it.replace(/^# "add" is gone.*\n/gm, ''));
    expect(await status('--seed', '--check')).to.equal(0);
  });

  it('takes the marks away when the command is back', async () => {
    await seed([command('add'), COOK]);
    const before = text();
    define([COOK]);
    await snapshot('--update');
    define([command('add'), COOK]);
    await snapshot('--update');
    expect(text()).to.equal(before);
  });

  it('keeps the lines that were written to record (none)', async () => {
    const own = ['pantry nosuch ⇥', 'pantry add tea x⇥', 'pantry add ⇥'];
    await seed([command('add'), COOK], `${own[0]}\n${own[1]}\n# No files here\n${own[2]}\n`);
    define([COOK]);
    edit((it) => `${it}pantry add --⇥\n`);
    await snapshot('--seed');
    expect(lines()).to.deep.equal([...own, 'pantry ⇥', 'pantry cook ⇥', 'pantry add --⇥']);
  });

  it("drops its own line for an option that is gone, and only names the user's", async () => {
    const own = ['pantry add --shelf top --h⇥', 'pantry add tea --shelf ⇥', 'pantry c⇥'];
    await seed([command('add'), COOK], `${own.join('\n')}\npantry completion ⇥\n`);
    define([command('add').replace('--shelf', '--rack')]);
    const { stderr } = await snapshot('--seed');
    for (const line of own.slice(0, 2)) expect(stderr).to.include(`"${line}" has lost all its candidates`);
    expect(lines())
      .to.include.members([...own, 'pantry completion ⇥', 'pantry add --rack ⇥'])
      .and.not.include('pantry add --shelf ⇥');
  });

  it('keeps the lines of a command that has become hidden', async () => {
    await seed([command('add'), COOK]);
    define([command('add', 'hidden: true,'), COOK]);
    await snapshot('--seed');
    expect(lines()).to.include.members(linesOf('add'));
  });

  it('drops a command whose name a fallback now takes, but not a value that a provider no longer gives', async () => {
    const plugins = (name) => `fallback(arg('plugin', () => ['${name}']), act)`;
    await seed([command('add'), COOK, plugins('lint')]);
    define([command('store'), COOK, plugins('lint')]);
    await snapshot('--seed');
    expect(lines().filter((it) => it.includes('add'))).to.deep.equal([]);

    const hens = (name) => `on([arg('hen', () => ['${name}']), ['feed', 'pet']], act)`;
    await seed([COOK, hens('ada')], 'pantry ⇥\npantry ada ⇥\n');
    define([COOK, hens('bea')]);
    await snapshot('--seed');
    expect(lines()).to.include('pantry ada ⇥');
  });

  it('drops a command and an option of a definition file, which passes over unknown options', async () => {
    subject = ['--from', 'pantry.json'];
    const write = (name, option) => {
      const options = [{ name: option, value: ['a', 'b'] }];
      const commands = [name, 'cook'].map((it) => ({ name: it, options }));
      plant(cwd, { 'pantry.json': JSON.stringify({ version: 1, name: 'pantry', commands }) });
    };
    write('add', '--shelf');
    expect((await snapshot('--seed')).stderr).to.equal('');
    write('store', '--rack');
    await snapshot('--update');
    await snapshot('--seed');
    expect(text())
      .to.include('pantry store --rack ⇥')
      .and.not.match(/add|shelf/);
  });

  it('drops a command of a program whose release cannot say which words it knows', async () => {
    await seed([command('add'), COOK], 'pantry nosuch ⇥\n');
    define([command('store'), COOK], "if (process.argv.includes('--shell=snapshot')) process.exit(1);");
    await snapshot('--update');
    await snapshot('--seed');
    expect(lines()).to.deep.equal(['pantry nosuch ⇥', ...RENAMED]);
  });
});
