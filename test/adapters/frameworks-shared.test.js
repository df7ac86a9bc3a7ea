// One program, as far as cac, citty, oclif and parseArgs can each say it, and then what only one of them has.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { plant } from '../support/folders.js';
import { rejection } from '../support/rejection.js';
import { runNode, TABRULE } from '../support/run.js';
import { SHELLS, withShell } from '../support/shells.js';
import { itOffers, NOTE, toolWith, versionIn } from './program.js';

/** `path` leads to the command that deploys. */
const valuesFor = (path) => `{ values: JSON.parse(process.env.VALUES ?? 'null') ?? {
  '${path}--env': ['dev', 'prod'], '${path}--tag': ({ get }) => ['for-' + get('--env')] } }`;

const CAC = `import { cac } from 'cac';
  import { addCompletion } from 'tabrule/cac';
  const cli = cac('tool').option('--config <file>', 'Read this').help().version('1.0.0');
  cli.command('deploy [...files]', 'Ship it').alias('ship')
    .option('-e, --env <stage>', 'Where to').option('--tag <tag>', '').option('--label <label>', '', { type: [String] })
    .option('--color', '').option('--no-color', '').option('--force', 'Do not ask')
    .option('--out-dir <folder>', '').option('--define.* <value>', '').option('--open [path]', '')
    .action(() => console.log('deployed'));
  cli.command('[root]', 'Serve').alias('serve').option('--port <port>', '', { default: 80 }).action(note('ran', 'serve'));
  cli.command('remote add <name>', 'Never reached');
  await addCompletion(cli, ${valuesFor('deploy ')});
  cli.parse();`;

const CITTY = `import { runMain } from 'citty';
  import { addCompletion } from 'tabrule/citty';
  const lazy = (name, command) => async () => (note('loaded', name)(), command);
  const main = {
    meta: async () => ({ name: 'tool', version: '1.0.0' }),
    args: { cwd: { type: 'string' } },
    setup: () => process.argv[2] === 'deploy' || note('ran', 'setup')(),
    default: 'serve',
    subCommands: {
      deploy: lazy('deploy', {
        meta: { description: 'Ship it', alias: 'ship' },
        args: () => ({
          env: { type: 'string', alias: 'e' }, tag: { type: 'string' }, color: { type: 'boolean', default: true },
          force: { type: 'boolean', description: 'Do not ask' }, logLevel: { type: 'enum', options: ['info', 'warn'] },
        }),
        run: () => console.log('deployed'),
      }),
      remote: lazy('remote', { subCommands: { add: lazy('add', { args: { name: { type: 'positional' } } }), drop: lazy('drop', {}) } }),
      serve: { args: { port: { type: 'enum', options: ['80'] } } },
      hush: lazy('hush', { meta: { hidden: true }, args: { quiet: { type: 'boolean' } } }),
      ...(process.env.MORE && { [process.env.MORE]: () => Promise.reject(new Error('broken')) }),
    },
  };
  await addCompletion(main, ${valuesFor('deploy ')});
  await runMain(main);`;

const PARSE_ARGS = `import { parseArgs } from 'node:util';
  import { addCompletion } from 'tabrule/parse-args';
  const config = { allowPositionals: !process.env.NO_WORDS, allowNegative: true, options: {
    env: { type: 'string', short: 'e' }, tag: { type: 'string' }, color: { type: 'boolean', default: true },
    force: { type: 'boolean', description: 'Do not ask' }, label: { type: 'string', multiple: true, choices: ['blue'] },
  } };
  await addCompletion(config, ${valuesFor('')});
  parseArgs(config);
  console.log('deployed');`;

const oclifCommand = (name, fields) => `import { Args, Command, Flags } from '@oclif/core'; ${NOTE}
  note('loaded', '${name}')();
  export default class extends Command { ${fields}; async run() { console.log('deployed'); } }`;

function oclifTool(topicSeparator, cli) {
  const manifest = (name, oclif) => JSON.stringify({ name, version: '1.0.0', type: 'module', oclif });
  const topics = { apps: { description: 'Manage apps' }, inner: { hidden: true } };
  const oclif = {
    bin: 'tool',
    commands: './commands',
    topicSeparator,
    topics,
    plugins: ['extra'],
    hooks: { init: './init.js' },
  };
  return toolWith(
    `import { Config, execute } from '@oclif/core';
    import { addCompletion } from 'tabrule/oclif';
    await addCompletion(${cli}, ${valuesFor('apps deploy ')});
    await execute({ dir: import.meta.url });`,
    { '@oclif/core': '@oclif/core' },
    {
      'package.json': JSON.stringify({ ...JSON.parse(manifest('tool-cli', oclif)), dependencies: { extra: '*' } }),
      'init.js': `${NOTE} export default async () => process.env.COMP_LINE && note('ran', 'hook')();`,
      'commands/apps/deploy.js': oclifCommand(
        'deploy',
        `static summary = 'Ship it'; static aliases = ['ship']; static hiddenAliases = ['push']; static strict = false;
        static flags = {
          env: Flags.string({ char: 'e', aliases: ['stage'] }), tag: Flags.string(), color: Flags.boolean({ allowNo: true }),
          force: Flags.boolean({ summary: 'Do not ask', exclusive: ['tag'] }), trace: Flags.boolean({ hidden: true }),
          label: Flags.string({ multiple: true, options: ['blue', 'green'] }),
        }`,
      ),
      'commands/apps/index.js': oclifCommand(
        'apps',
        `static summary = 'List apps'; static flags = { all: Flags.boolean() }`,
      ),
      'commands/inner/peek.js': oclifCommand('peek', ''),
      'commands/hush.js': oclifCommand(
        'hush',
        `static hidden = true; static args = { how: Args.string({ options: ['low'] }) }`,
      ),
      'node_modules/extra/package.json': manifest('extra', { commands: './commands' }),
      'node_modules/extra/commands/plugged.js': oclifCommand('plugged', ''),
    },
  );
}

/** `path` is what is typed to reach the command that deploys, and `key` how `values` names it. */
function itBehavesLikeTheOthers(tool, path, key = path) {
  const line = (rest) => `tool ${path}${rest}`;
  itOffers(tool, {
    [line('--e')]: ['--env'],
    [line('-e ')]: ['dev', 'prod'],
    [line('--env=p')]: ['--env=prod'],
    [line('-e dev --tag ')]: ['for-dev'],
    [line('-e dev --e')]: [],
    [line('--no-col')]: ['--no-color'],
    [line('--no-color --col')]: [],
    [line('--color --no-col')]: [],
    [line('--force a sto')]: ['story.txt'],
    [line('--unknown --fo')]: ['--force'],
    'tool completion z': ['zsh'],
  });

  it('lets the program run as before', async () => {
    expect(await tool.run(`${path}-e dev`)).to.include({ stdout: 'deployed\n', stderr: '', exitCode: 0 });
  });

  it('refuses a key of values that names nothing', async () => {
    const { stderr } = await tool.run('completion bash', { VALUES: JSON.stringify({ [`${key}--evn`]: [] }) });
    expect(stderr).to.include(`values: "${key}--evn" names no`).and.include('Did you mean "--env"?');
  });

  for (const shell of SHELLS) {
    it(`completes in ${shell}`, () =>
      withShell(shell, { program: tool.program, cwd: tool.cwd }, async (session) => {
        expect(await session.lineAfterTab(line('--env pr'))).to.equal(line('--env prod '));
        expect(await session.lineAfterTab(line('-e dev --tag '))).to.equal(line('-e dev --tag for-dev '));
        expect(await session.listingAfterTab(line('--'))).to.match(/--force .*Do not ask/);
        expect(tool.noted('ran')).to.deep.equal([]);
      }));
  }
}

for (const folder of ['cac6', 'cac']) {
  describe(`tabrule/cac with cac ${versionIn(folder)}`, () => {
    const tool = toolWith(CAC, { cac: folder });
    itBehavesLikeTheOthers(tool, 'deploy ');
    itOffers(tool, {
      'tool s': ['ship', 'serve', 'story.txt'],
      'tool rem': [],
      'tool --po': ['--port'],
      'tool --port ': [],
      'tool --config x ship --po': [],
      'tool --ver': ['--version'],
      'tool ship --ver': [],
      'tool ship --conf': ['--config'],
      'tool ship --out': ['--out-dir'],
      'tool ship --outDir x --out': [],
      'tool ship --label a --lab': ['--label'],
      'tool ship --def': ['--define.'],
      'tool ship --define.a b --open --fo': ['--force'],
      'tool serve a sto': folder === 'cac6' ? ['story.txt'] : [],
    });

    it('adds a line to the help', async () => {
      expect((await tool.run('--help')).stdout).to.include('Set up TAB completion with: tool completion install');
    });
  });
}

for (const folder of ['citty1', 'citty']) {
  describe(`tabrule/citty with citty ${versionIn(folder)}`, () => {
    const tool = toolWith(CITTY, { citty: folder });
    itBehavesLikeTheOthers(tool, 'deploy ');
    itOffers(tool, {
      'tool ': ['deploy', 'ship', 'remote', 'serve'],
      'tool --': ['--cwd', '--port', '--help', '--version'],
      'tool --port ': ['80'],
      'tool --cwd remote deploy --fo': ['--force'],
      'tool deploy --cw': [],
      'tool deploy --log-level ': ['info', 'warn'],
      'tool ship -e ': ['dev', 'prod'],
      'tool hush --q': ['--quiet'],
      'tool remote ': ['add', 'drop'],
    });

    it('loads only the commands on the path, and none for an ordinary run', async () => {
      tool.noted('loaded');
      await tool.offered('tool --cwd . remote add --');
      expect(tool.noted('loaded')).to.deep.equal(['add', 'remote']);
      await tool.run('--version');
      expect(tool.noted('loaded')).to.deep.equal([]);
    });

    it('answers from the table with no module loaded, also after a callback', () =>
      withShell('zsh', { program: tool.program, cwd: tool.cwd }, async (session) => {
        expect(await session.lineAfterTab('tool ship -e dev --tag ')).to.equal('tool ship -e dev --tag for-dev ');
        tool.noted('loaded');
        expect(await session.listingAfterTab('tool '))
          .to.match(/deploy .*Ship it/)
          .and.not.include('hush');
        expect(tool.noted('loaded')).to.deep.equal([]);
      }));

    it('seeds a snapshot with its lazy commands', async () => {
      const file = join(tool.cwd, 'lines');
      await runNode(TABRULE, ['snapshot', tool.program, file, '--seed'], { cwd: tool.cwd });
      expect(readFileSync(file, 'utf8')).to.include('tool remote add ');
    });

    it('lists a command that fails to load beside the others', async () => {
      expect(await tool.offered('tool de', { MORE: 'dead' })).to.deep.equal(['deploy', 'dead']);
    });

    it('adds a line to the help', async () => {
      const { stdout } = await tool.run('--help', { NODE_ENV: '', TEST: '', CONSOLA_LEVEL: '3' });
      expect(stdout).to.match(/completion.*Set up TAB completion/);
    });
  });
}

describe('tabrule/parse-args', () => {
  const tool = toolWith(PARSE_ARGS);
  itBehavesLikeTheOthers(tool, '');
  itOffers(tool, { 'tool --label blue --label ': ['blue'], 'tool --no-f': ['--no-force'] });

  it('offers positionals only where they are allowed, and takes a source for them', async () => {
    expect(await tool.offered('tool sto', { NO_WORDS: '1' })).to.deep.equal([]);
    expect(await tool.offered('tool a ', { VALUES: '{"positionals":["a","b"]}' })).to.deep.equal(['b']);
  });
});

describe('tabrule/oclif with spaces, given its root', () => {
  const tool = oclifTool(' ', 'import.meta.url');
  itBehavesLikeTheOthers(tool, 'apps deploy ');
  itOffers(tool, {
    'tool ': ['apps', 'ship', 'plugged'],
    'tool apps ': ['deploy'],
    'tool apps --a': ['--all'],
    'tool apps deploy --a': [],
    'tool apps:deploy -e ': ['dev', 'prod'],
    'tool push --stage ': ['dev', 'prod'],
    'tool ship --label blue ': ['green'],
    'tool ship --force --t': [],
    'tool hush ': ['low'],
    'tool hush low sto': [],
    'tool inner ': ['peek'],
  });

  it('gives a source to an option in every command of a topic', async () => {
    expect(await tool.offered('tool apps deploy -e ', { VALUES: '{"--env":["all"]}' })).to.deep.equal(['all']);
  });

  it('loads no command of a program that has a manifest', async () => {
    const commands = { listed: { id: 'listed', aliases: [], flags: {}, args: {} } };
    const { cwd, offered, noted } = oclifTool(' ', 'import.meta.dirname');
    plant(cwd, { 'oclif.manifest.json': JSON.stringify({ version: '1.0.0', commands }) });
    expect(await offered('tool ')).to.have.members(['listed', 'plugged']);
    expect(noted('loaded')).to.deep.equal(['plugged']);
  });

  it('completes a program that is one command', async () => {
    const { cwd, offered } = oclifTool(' ', 'new URL(import.meta.url)');
    const oclif = { bin: 'tool', commands: { strategy: 'single', target: './commands/apps/deploy.js' } };
    writeFileSync(join(cwd, 'package.json'), JSON.stringify({ name: 'tool', version: '1.0.0', type: 'module', oclif }));
    expect(await offered('tool -e ', { VALUES: '{"--env":["one"]}' })).to.deep.equal(['one']);
  });

  it('names a root that holds no program', async () => {
    const { stderr } = await oclifTool(' ', "'/no/such/root'").run('completion bash');
    expect(stderr).to.include('cannot load the oclif program at /no/such/root');
  });
});

describe('tabrule/oclif with colons, given a Config', () => {
  const tool = oclifTool(':', 'await Config.load(import.meta.url)');
  itBehavesLikeTheOthers(tool, 'apps:deploy ', 'apps deploy ');
  itOffers(tool, { 'tool ap': ['apps', 'apps:deploy'], 'tool apps d': [] });
});

describe('an adapter that is given something else', () => {
  for (const [name, expected] of Object.entries({
    cac: 'instance of cac',
    citty: 'root command of citty',
    oclif: 'Config of oclif',
    'parse-args': 'config of util.parseArgs',
    commander: 'Command of commander',
    yargs: 'instance of yargs',
  })) {
    it(`says what tabrule/${name} expects`, async () => {
      const { addCompletion } = await import(`tabrule/${name}`);
      for (const cli of [undefined, null, 7, { other: 1 }])
        expect(await rejection(addCompletion(cli))).to.include(expected);
    });
  }
});
