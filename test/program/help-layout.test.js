import { join } from 'node:path';
import { expect } from 'chai';
import { folderWith, projectWith } from '../support/folders.js';
import { runNode } from '../support/run.js';
import { SHELLS, withShell } from '../support/shells.js';

const LONG = 'Count the nests of one area, which takes a while in spring, when most of them are hidden by the leaves';
const program = join(
  projectWith({
    'zoo.js': `#!/usr/bin/env node
    import { arg, dispatcher, fallback, many, nextRule, on, option, runCli, suggest, under } from 'tabrule';
    const act = () => {};
    const area = option('--area', { value: suggest([]), placeholder: 'place', description: '${LONG}' });
    const wait = option('--wait', { value: /^\\d+s$/, description: 'a time such as 30s' });
    await runCli(dispatcher({ options: [option('--verbose')] }, [
      on('count', { description: '${LONG}', details: 'One.\\n\\nTwo.', examples: ['zoo count --area lake'], options: [area, wait] }, act),
      on(['show', arg('bird', ['heron'])], act),
      on(['show', arg('ring', /^\\d+$/, { description: 'its number' })], act),
      on(['tag', many(arg('labels', ['a']))], act),
      on(['exec', arg('pen'), '--', many(arg('command'))], act),
      under(['pen', arg('name')], [on('clean', { description: 'Sweep it' }, act), on(['lock', ['now']], act)]),
      fallback(arg('plugin'), (match) => match.args.plugin === 'cont' ? nextRule() : console.log(match.args.plugin, match.leftoverWords.join())),
    ]), { name: 'zoo', details: 'About the zoo.', examples: ['zoo count'] });`,
  }),
  'zoo.js',
);
const zoo = (line, env) => runNode(program, line.split(' '), { env: { COLUMNS: '', ...env } });
const widest = (text) => Math.max(...text.split('\n').map(({ length }) => length));

describe('help', () => {
  it('wraps to COLUMNS, or else to 80, with hanging indents', async () => {
    expect(widest((await zoo('--help')).stdout)).to.be.within(70, 80);
    const { stdout } = await zoo('count --help', { COLUMNS: '50' });
    expect(widest(stdout)).to.be.within(44, 50);
    expect(stdout).to.match(/^ {2}--area <place> {2}Count the.*\n {18}\S/m);
  });

  it('shows details and examples, and sets inherited options apart', async () => {
    const { stdout } = await zoo('count --help');
    expect(stdout).to.match(
      /leaves\n\nOne\.\n\nTwo\.\n\nOptions:\n.*Inherited options:\n {2}--verbose\n\nExamples:\n {2}zoo count --area lake\n$/s,
    );
    expect((await zoo('--help')).stdout)
      .to.match(/About the zoo\..*Examples:\n {2}zoo count\n$/s)
      .and.not.include('Inherited');
  });

  it('never wraps an example', async () => {
    expect((await zoo('count --help', { COLUMNS: '20' })).stdout).to.include('\n  zoo count --area lake\n');
  });

  it('gives each form of a command, with options in front of the dashes', async () => {
    expect((await zoo('show --help')).stdout).to.match(
      /^Usage: zoo show <bird> \[options\]\n {7}zoo show <ring> \[options\]\n/,
    );
    expect((await zoo('help exec')).stdout).to.include('Usage: zoo exec <pen> [options] -- <command>...\n');
  });

  it('fits a terminal, and has bold headings there unless NO_COLOR is set', () =>
    withShell('bash', { program, columns: 44 }, async (shell) => {
      const isBold = async (line) => {
        shell.terminal.written = '';
        expect(await shell.run(line)).to.match(/takes a\nwhile|which\ntakes/);
        return shell.terminal.written.includes('\x1b[1mOptions:');
      };
      expect(await isBold('zoo count -h')).to.equal(true);
      expect(await isBold('NO_COLOR=1 zoo count -h')).to.equal(false);
    }));
});

describe('the help of a program with groups', () => {
  const kiln = join(
    projectWith({
      'kiln.js': `import { arg, dispatcher, on, option, runCli, under } from 'tabrule';
      const act = () => {};
      const by = (...value) => [option('--by', { value })];
      await runCli(dispatcher([
        on('fire', { group: 'Firing', description: 'Start', details: '  low     900 C\\n  high   1200 C' }, act),
        on(['set', 'heat', arg('to', ['low', 'high'])], { group: 'Settings', description: 'Heat', options: by('dial') }, act),
        on(['set', 'fan', arg('to', ['on', 'off'])], { group: 'Settings', options: by('switch') }, act),
        under('show', { group: 'Settings' }, [on(arg('pot', ['jug']), act), on([arg('row', ['top']), 'all'], act)]),
      ]), { name: 'kiln', description: 'Pots:  fired\\nTiles: glazed' });`,
    }),
    'kiln.js',
  );
  const help = async (...words) => (await runNode(kiln, [...words, '--help'], { env: { COLUMNS: '' } })).stdout;

  it('keeps aligned text', async () => {
    expect(await help()).to.include('\nPots:  fired\nTiles: glazed\n');
    expect(await help('fire')).to.include('\n  low     900 C\n  high   1200 C\n');
  });

  it("lists them before tabrule's commands, in one column", async () => {
    const text = await help();
    expect(text.match(/^\S.*:$/gm)).to.deep.equal(['Firing:', 'Settings:', 'Other commands:', 'Options:']);
    const columns = ['Start', 'Heat', 'Set up'].map((it) => new RegExp(`^(.*)${it}`, 'm').exec(text)[1].length);
    expect(columns).to.deep.equal([23, 23, 23]);
  });

  it('shows the values of each rule of a command', async () => {
    expect(await help('set')).to.match(/\(low, high\)\n.*\(on, off\)[^]*\(dial\)\n.*\(switch\)/);
    expect(await help('show')).to.match(/<pot> +\(jug\)\n +<row> +\(top\)/);
  });
});

describe('a refused line', () => {
  it('gets the help of a group that lacks its subcommand', async () => {
    const { stdout, stderr, exitCode } = await zoo('pen north');
    expect([stdout, exitCode]).to.deep.equal(['', 2]);
    expect(stderr).to.match(/Usage: zoo pen <name> <command>.*Sweep it/s);
  });

  for (const [line, text] of Object.entries({
    'pen north lock soon': /\nSee: zoo pen north lock --help\n$/,
    '--verbose count --wait x': /Expected: <value> \(a time such as 30s\)\nSee: zoo count --help\n$/,
    'show owl': /Expected: heron, <ring> \(its number\)\n/,
    'tag foo': /"foo" is not a value of <labels>/,
    '--odd': /\nSee: zoo --help\n$/,
  })) {
    it(`says what is wrong with "${line}"`, async () => expect((await zoo(line)).stderr).to.match(text));
  }
});

describe('a fallback', () => {
  it('takes an unknown command with all that follows it', async () => {
    expect((await zoo('--verbose neat --odd -- --help --verbose')).stdout).to.equal('neat --odd,--,--help,--verbose\n');
    expect((await zoo('--verbose help x')).stdout).to.equal('help x\n');
    expect((await zoo('neat --help')).stdout).to.equal('neat --help\n');
  });

  for (const name of SHELLS) {
    it(`leaves the words after help and completion to tabrule at TAB in ${name}`, () =>
      withShell(name, { program, cwd: folderWith({ 'county/': '', zshrc: '' }) }, async (shell) => {
        expect(await shell.lineAfterTab('zoo help cou')).to.equal('zoo help count ');
        expect(await shell.lineAfterTab('zoo completion zs')).to.equal('zoo completion zsh ');
        expect(await shell.lineAfterTab('zoo neat cou')).to.equal('zoo neat county/');
      }));
  }

  it('that passes a word on gives the usual error', async () => {
    const { stderr, exitCode } = await zoo('--verbose cont --odd');
    expect(stderr).to.match(/^zoo: "cont" is not .* \(word 2\)\. Did you mean "count"\?.*\nSee: zoo --help\n$/);
    expect(exitCode).to.equal(2);
  });

  it('leaves a mistake in a known command, help and completion alone', async () => {
    expect((await zoo('count extra')).exitCode).to.equal(2);
    expect((await zoo('help count')).stdout).to.include('Usage: zoo count');
    expect((await zoo('completion')).stderr).to.include('bash, zsh');
  });
});
