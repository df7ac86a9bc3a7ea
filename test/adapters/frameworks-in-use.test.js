// yargs and commander as published programs use them, old versions included.
import { expect } from 'chai';
import { SHELLS, withShell } from '../support/shells.js';
import { itOffers, toolWith, versionIn } from './program.js';

const YARGS = `import yargs from 'yargs';
  import { addCompletion } from 'tabrule/yargs';
  const ran = note('ran', 'handler');
  const cli = yargs(process.argv.slice(2))
    .scriptName('tool')
    .command(['run [spec..]', '$0'], 'Run', { ui: { choices: ['bdd', 'tdd'] }, timeout: { type: 'number' } }, ran)
    .command(['init', 'i'], 'Start', { color: { type: 'boolean', default: true }, force: { type: 'boolean' } }, ran)
    .command('report <out-kind>', 'Report', (report) => report
      .positional('outKind', { choices: ['html'] })
      .option('logLevel', { choices: ['info', 'warn'] })
      .option('out-dir', { type: 'string', conflicts: 'dryRun' })
      .option('dry-run', { type: 'boolean', alias: 'dryRun' })
      .option('tag', { type: 'string' }).argv, ran)
    .command('exact', 'Strict', (exact) => exact.strict().command('below', 'Strict too'), ran)
    .command('plain', 'As written', (plain) => plain
      .parserConfiguration({ 'camel-case-expansion': false, 'halt-at-non-option': true })
      .option('logLevel', { choices: ['info'] }), ran)
    .command('loose', 'Reads argv._', {}, ran);
  await addCompletion(cli, { values: { 'report --tag': ({ get }) => ['for-' + get('--logLevel')], 'report --outDir': ['out'], 'init _': ['here'] } });
  cli.parse();`;

const COMMANDER = `import { createRequire } from 'node:module';
  import { addCompletion } from 'tabrule/commander';
  const { Command } = createRequire(import.meta.url)('commander');
  const ran = note('ran', 'handler');
  const cli = new Command('tool').version('1.0.0').option('-c, --config <file>', 'Read this');
  cli.command('init <kind>').alias('i').description('Start').option('--color').option('--no-color').option('--force').action(ran);
  cli.command('hush', null, { noHelp: true, hidden: true }).action(ran);
  cli.command('*').option('--ui <style>').action(ran);
  cli.command('plugin', 'A program of its own');
  await addCompletion(cli, { values: { 'init kind': ['app', 'lib'], '--ui': ['bdd', 'tdd'] } });
  cli.parse(process.argv);`;

function itCompletesInShells({ program, cwd }) {
  for (const shell of SHELLS) {
    it(`keeps commands from a default command's value in ${shell}`, () =>
      withShell(shell, { program, cwd }, async (session) => {
        expect(await session.listingAfterTab('tool --ui '))
          .to.match(/bdd\s+tdd/)
          .and.not.include('init');
        expect(await session.lineAfterTab('tool init --no-color --col')).to.equal('tool init --no-color --col');
        expect(await session.lineAfterTab('tool init --no-color --fo')).to.equal('tool init --no-color --force ');
      }));
  }
}

const BOTH = {
  'tool --ui ': ['bdd', 'tdd'],
  'tool init --u': [],
  'tool i --f': ['--force'],
  'tool init --color --no-c': [],
  'tool init --no-color --col': [],
};

for (const folder of ['yargs16', 'yargs17', 'yargs']) {
  describe(`a program of yargs ${versionIn(folder)}`, () => {
    const tool = toolWith(YARGS, { yargs: folder });
    const other = (source) =>
      toolWith(`import yargs from 'yargs'; import { addCompletion } from 'tabrule/yargs'; ${source}`, {
        yargs: folder,
      });

    itOffers(tool, {
      ...BOTH,
      'tool --timeout ': [],
      'tool --ui bdd sto': ['story.txt'],
      'tool report h': ['html'],
      'tool report --log': ['--logLevel'],
      'tool report --log-': ['--log-level'],
      'tool report --log-level ': ['info', 'warn'],
      'tool report --log-level warn --log': [],
      'tool report --log-level warn --tag ': ['for-warn'],
      'tool report --out': ['--out-dir'],
      'tool report --out-dir ': ['out'],
      'tool report --dry': ['--dry-run'],
      'tool report --outDir x --dry': [],
      'tool report html sto': ['story.txt'],
      'tool loose a sto': ['story.txt'],
      'tool init ': ['here'],
      'tool exact sto': [],
      'tool exact below sto': [],
      'tool plain --log-': [],
      'tool plain word --log': [],
    });
    if (folder !== 'yargs17') itCompletesInShells(tool);

    it("keeps one builder's strictness from the next", async () => {
      const { offered } = other(`await addCompletion(yargs([]).scriptName('tool')
        .command('$0', '', (it) => it.strict()).command('loose', 'Reads argv._'));`);
      expect([await offered('tool sto'), await offered('tool loose sto')]).to.deep.equal([[], ['story.txt']]);
    });

    it('completes the named commands when the builder of the default one fails', async () => {
      const { offered } = other(`await addCompletion(yargs([]).scriptName('tool')
        .command('$0', '', () => { throw new Error('no'); }).command('loose', 'Reads argv._'));`);
      expect(await offered('tool lo')).to.deep.equal(['loose']);
    });

    it('offers a declared --no-x beside a hidden --x', async () => {
      const { offered } = other(`await addCompletion(yargs([]).scriptName('tool')
        .options({ bundle: { type: 'boolean', hidden: true }, 'no-bundle': { type: 'boolean' } }));`);
      expect(await offered('tool --no-b')).to.deep.equal(['--no-bundle']);
    });

    if (folder === 'yargs') return;

    it('reads the name of the singleton', async () => {
      const { run } = other(`import { createRequire } from 'node:module';
        const singleton = createRequire(import.meta.url)('yargs');
        singleton.scriptName('named').command('go', 'Go');
        await addCompletion(singleton);`);
      expect((await run('completion fish')).stdout).to.include('named');
    });
  });
}

for (const folder of ['commander2', 'commander5', 'commander7', 'commander12', 'commander']) {
  const major = parseInt(versionIn(folder));

  describe(`a program of commander ${versionIn(folder)}`, () => {
    const tool = toolWith(COMMANDER, { commander: folder });
    const other = (source) =>
      toolWith(`${COMMANDER.slice(0, COMMANDER.indexOf('const cli'))} ${source}`, { commander: folder });

    itOffers(tool, {
      ...BOTH,
      'tool init ': ['app', 'lib'],
      'tool init -c st': ['story.txt'],
      'tool init --he': ['--help'],
      'tool hu': [],
      'tool plugin a sto': ['story.txt'],
      'tool init app sto': major < 13 ? ['story.txt'] : [],
      'tool --ui bdd sto': major < 13 ? ['story.txt'] : [],
    });
    if (major === 2 || major > 12) itCompletesInShells(tool);

    it('does not offer the wildcard, and adds a line to the help', async () => {
      expect(await tool.offered('tool '))
        .to.include('init')
        .and.not.include('*');
      expect((await tool.run('--help')).stdout).to.include('Set up TAB completion with: tool completion install');
    });

    it('offers no files where there are only subcommands', async () => {
      const { offered } = other(`const cli = new Command('tool'); cli.command('stop'); await addCompletion(cli);`);
      expect(await offered('tool sto')).to.deep.equal(['stop']);
    });

    if (major < 7) return;

    it('ends the options at the first argument of a command that passes them through', async () => {
      const { offered } = other(`const cli = new Command('tool').enablePositionalOptions();
        cli.command('exec <script> [args...]').passThroughOptions().option('--watch');
        await addCompletion(cli, { values: { 'exec args': ({ get }) => ['for-' + get('script')] } });`);
      expect(await offered('tool exec --w')).to.deep.equal(['--watch']);
      expect(await offered('tool exec go --w')).to.deep.equal([]);
      expect(await offered('tool exec go --watch ')).to.deep.equal(['for-go']);
    });
  });
}

describe('addCompletion', () => {
  const toolOf = (source) =>
    toolWith(`import { Command } from 'commander'; import { addCompletion } from 'tabrule/commander'; ${source}`, {
      commander: 'commander',
    });

  it('names the setting that mends an unusable name, and lets the program run', async () => {
    const { run } = toolOf(
      `await addCompletion(new Command('npx tool').argument('<x>'), { name: process.env.CALLED });`,
    );
    expect((await run('completion bash')).stderr).to.match(/"npx tool".*"name" setting.*name: 'tool'/);
    expect(await run('completion bash', { CALLED: 'tool' })).to.include({ stderr: '', exitCode: 0 });
    expect(await run('word')).to.include({ stderr: '', exitCode: 0 });
  });

  it('warns when the only command is a default one, unless values are named', async () => {
    const { run } = toolOf(`const cli = new Command('tool').option('-a').option('-b').option('-c');
      cli.command('build', { isDefault: true }).action(() => {});
      await addCompletion(cli, process.env.SURE ? { values: {} } : {});`);
    expect((await run('completion bash')).stderr).to.match(/^tool: .*only a default command/);
    expect((await run('completion bash', { SURE: '1' })).stderr).to.equal('');
  });

  it('takes a parser with a default for its second parameter to collect', async () => {
    const { offered } =
      toolOf(`await addCompletion(new Command('tool').option('--tag <t>', '', (it, all = []) => [...all, it])
      .option('--top <n>', '', (it) => Math.max(it, 1)));`);
    expect(await offered('tool --tag a --top 1 --t')).to.deep.equal(['--tag']);
  });

  it('warns in `completion`, and nowhere else, that it may have been called too early', async () => {
    const { run } = toolOf(
      `await addCompletion(new Command('tool').version('1').option('--color').option('--no-color'));`,
    );
    const { stderr, stdout, exitCode } = await run('completion bash');
    expect(stderr).to.match(/^tool: .*too early/);
    expect([exitCode, stdout.includes('too early')]).to.deep.equal([0, false]);
    expect((await run('word')).stderr).to.equal('');
    expect((await run('complete', { COMP_LINE: 'tool --c' })).stderr).to.equal('');
  });
});
