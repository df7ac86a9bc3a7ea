// One program, written for yargs and for commander, completes alike on the oldest and the newest version of each.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { projectWith, ROOT } from '../support/folders.js';
import { plainReply, runNode, TABRULE } from '../support/run.js';
import { SHELLS, withShell } from '../support/shells.js';

const START = `#!/usr/bin/env node
  import { appendFileSync } from 'node:fs';
  const note = (file, text) => (value) => (appendFileSync(file, text + ' '), value);
  const ran = (what) => note('ran', what);
  const values = JSON.parse(process.env.VALUES ?? 'null') ?? {
    'remote add url': ({ get }) => ['https://' + get('name')],
    'deploy --config': ['deploy.cfg'],
    'deploy label': ['blue', 'green'],
  };`;

const YARGS = `${START}
  import yargs from 'yargs';
  import { addCompletion } from 'tabrule/yargs';
  const cli = yargs(process.argv.slice(2));
  cli
    .scriptName('tool')
    .option('verbose', { alias: 'v', type: 'count', describe: 'Say more' })
    .option('config', { type: 'string', coerce: ran('coerce') })
    .option('color', { type: 'boolean', default: true })
    .middleware(ran('middleware'), true)
    .check(() => ran('check')(true))
    .command(['deploy <services..>', 'ship'], 'Ship it', async (deploy) => {
      await note('built', 'deploy')();
      deploy.positional('services', { choices: ['api', 'web'] }).options({
        env: { alias: 'e', choices: ['dev', 'prod'], demandOption: true },
        port: { choices: [80, 443] },
        force: { type: 'boolean', conflicts: 'dry-run' },
        'dry-run': { type: 'boolean' },
        label: { type: 'array' },
        trace: { type: 'boolean', hidden: true },
      });
    }, () => console.log('deployed'))
    .command('remote', 'Manage remotes', () => {
      note('built', 'remote')();
      return cli.option('here', { type: 'boolean', global: false }).command('add <name> <url>', 'Add one', { fetch: { type: 'boolean' } }, ran('handler')).argv;
    })
    .command('secret <word>', false, (secret) => secret.positional('word', { choices: ['hush'] }))
    .command(['open [file]', '$0'], 'Open a file', { watch: { type: 'boolean' } }, ran('handler'));
  await addCompletion(cli, { values });
  await cli.parse();`;

const COMMANDER = `${START}
  import { Argument, Command, Option } from 'commander';
  import { addCompletion } from 'tabrule/commander';
  const cli = new Command('tool')
    .option('-v, --verbose', 'Say more', (_, count) => count + 1, 0)
    .option('--config <file>', '', ran('coerce'))
    .option('--no-color')
    .hook('preAction', ran('hook'))
    .hook('preSubcommand', ran('hook'));
  cli.command('deploy').alias('ship').description('Ship it')
    .addArgument(new Argument('<services...>').choices(['api', 'web']))
    .addOption(new Option('-e, --env <stage>').choices(['dev', 'prod']).makeOptionMandatory())
    .addOption(new Option('--port <port>').choices(['80', '443']))
    .addOption(new Option('--force').conflicts('dryRun'))
    .option('--dry-run')
    .option('--label <labels...>')
    .addOption(new Option('--trace').hideHelp())
    .action(() => console.log('deployed'));
  cli.command('remote').description('Manage remotes').enablePositionalOptions().option('--here')
    .command('add <name> <url>').description('Add one').option('--fetch').action(ran('handler'));
  cli.command('secret', { hidden: true }).addArgument(new Argument('<word>').choices(['hush']));
  cli.command('open [file]', { isDefault: true }).description('Open a file').option('--watch').action(ran('handler'));
  await addCompletion(cli, { values });
  await cli.parseAsync();`;

const OFFERS = {
  'tool s': ['ship', 'story.txt'],
  'tool ship ': ['api', 'web'],
  'tool -vv deploy api -e dev w': ['web'],
  'tool deploy --port=': ['--port=80', '--port=443'],
  'tool deploy -e ': ['dev', 'prod'],
  'tool deploy --force --d': [],
  'tool deploy --dry-run --f': [],
  'tool deploy --env dev --e': [],
  'tool deploy --t': [],
  'tool deploy -v --verb': ['--verbose'],
  'tool deploy --no-c': ['--no-color'],
  'tool deploy --label blue ': ['green'],
  'tool deploy --label blue --la': ['--label'],
  'tool deploy --unknown a': ['api'],
  'tool deploy --config ': ['deploy.cfg'],
  'tool deploy --w': [],
  'tool --config st': ['story.txt'],
  'tool --w': ['--watch'],
  'tool remote a': ['add'],
  'tool remote --her': ['--here'],
  'tool remote add --her': [],
  'tool remote add --f': ['--fetch'],
  'tool remote add origin ': ['https://origin'],
  'tool secret ': ['hush'],
  'tool completion z': ['zsh'],
};

for (const [folder, name, source] of [
  ['yargs17', 'yargs', YARGS],
  ['yargs', 'yargs', YARGS],
  ['commander12', 'commander', COMMANDER],
  ['commander', 'commander', COMMANDER],
]) {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'node_modules', folder, 'package.json'), 'utf8'));

  describe(`tabrule/${name} with ${name} ${version}`, () => {
    const cwd = projectWith({
      'tool.js': source,
      'story.txt': '',
      [`node_modules/${name}`]: { link: join(ROOT, 'node_modules', folder) },
    });
    const program = join(cwd, 'tool.js');
    const run = (line, env) => runNode(program, line.split(' '), { cwd, env });
    const hasRun = () => existsSync(join(cwd, 'ran'));
    beforeEach(() => ['ran', 'built'].forEach((file) => rmSync(join(cwd, file), { force: true })));

    for (const [line, words] of Object.entries(OFFERS)) {
      it(`offers ${JSON.stringify(words)} for "${line}"`, async () => {
        expect((await plainReply(program, line, { cwd })).map((row) => row.split('\t')[0])).to.deep.equal(words);
        expect(hasRun()).to.equal(false);
      });
    }

    it('changes nothing but a line in the help', async () => {
      expect(await run('deploy api -e dev')).to.include({ stdout: 'deployed\n', exitCode: 0 });
      expect((await run('--help')).stdout.match(/Set up TAB completion/g)).to.have.length(1);
    });

    it('refuses a key of values that names nothing', async () => {
      const VALUES = (key) => ({ VALUES: JSON.stringify({ [key]: [] }) });
      expect((await run('completion bash', VALUES('deploy --evn'))).stderr)
        .to.include('values: "deploy --evn" names no')
        .and.include('Did you mean "--env"?');
      expect((await run('completion bash', VALUES('deploy --force'))).exitCode).to.equal(1);
      expect((await run('completion bash', VALUES('file'))).exitCode).to.equal(0);
    });

    for (const shell of SHELLS) {
      it(`completes in ${shell}`, () =>
        withShell(shell, { program, cwd }, async (session) => {
          expect(await session.listingAfterTab('tool '))
            .to.match(/remote .*Manage remotes/)
            .and.not.include('secret');
          expect(await session.lineAfterTab('tool -v ship api --env pr')).to.equal('tool -v ship api --env prod ');
          expect(await session.lineAfterTab('tool remote add up ')).to.equal('tool remote add up https://up ');
          expect(await session.lineAfterTab('tool remote sto')).to.equal('tool remote sto');
          expect(await session.lineAfterTab('tool remote add --f')).to.equal('tool remote add --fetch ');
          expect(hasRun()).to.equal(false);
        }));
    }

    if (name !== 'yargs') return;

    it('runs only the builders on the typed path', async () => {
      await plainReply(program, 'tool remote ', { cwd });
      expect(readFileSync(join(cwd, 'built'), 'utf8')).to.equal('remote ');
    });

    it('offers the negation of any boolean once it is asked for', async () => {
      expect(await plainReply(program, 'tool deploy --no-f', { cwd })).to.deep.equal(['--no-force']);
      expect(await plainReply(program, 'tool deploy --', { cwd })).to.not.include('--no-force');
    });
  });
}

describe('the tabrule command', () => {
  for (const shell of SHELLS) {
    it(`completes itself in ${shell}`, () =>
      withShell(shell, { program: TABRULE, cwd: join(ROOT, 'examples/notes') }, async (session) => {
        expect(await session.lineAfterTab('tabrule snapshot --shell f')).to.equal('tabrule snapshot --shell fish ');
        expect(await session.lineAfterTab('tabrule completion install --from n')).to.equal(
          'tabrule completion install --from notes.yaml ',
        );
      }));
  }
});
