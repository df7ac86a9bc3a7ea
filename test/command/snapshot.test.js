import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { plant, projectWith, ROOT } from '../support/folders.js';
import { runNode, TABRULE } from '../support/run.js';

const read = (...path) => readFileSync(join(...path), 'utf8');
const rules = read(ROOT, 'examples/animal-rules.js');
const recorded = read(ROOT, 'examples/snapshots/animals.txt');
const withoutShells = recorded.replace(/^ {2}(bash|zsh|fish): .*\n/gm, '');

describe('tabrule snapshot', () => {
  let cwd;
  const snapshot = (...flags) => runNode(TABRULE, ['snapshot', 'animals.js', 'lines.txt', ...flags], { cwd });
  const write = (content) => plant(cwd, { 'lines.txt': content });
  beforeEach(() => (cwd = projectWith({ 'animals.js': read(ROOT, 'examples/animals.js'), 'animal-rules.js': rules })));

  it('records plain lines, and keeps comments', async () => {
    write('# cats\nanimals select ca\n\nanimals k⇥ cow\nanimals x \n# end\n');
    const expected =
      '# tabrule snapshot 1\n\n# cats\nanimals select ca⇥\n  - camel\n  - cat\n  zsh: "animals select ca"\n\n' +
      'animals k⇥ cow\n  - kill  # Remove an animal\n  zsh: "animals kill  cow"\n\nanimals x ⇥\n  (none)\n  zsh: "animals x "\n\n# end\n';
    expect((await snapshot('--shell', 'zsh')).stdout).to.equal(expected);
    expect((await snapshot('--check')).exitCode).to.equal(1);
    await snapshot('--update', '--shell', 'zsh');
    expect(read(cwd, 'lines.txt')).to.equal(expected);
    expect((await snapshot('--check')).exitCode).to.equal(0);
  });

  it('seeds a line for each command, once', async () => {
    await snapshot('--seed');
    await snapshot('--seed');
    expect(read(cwd, 'lines.txt')).to.equal(withoutShells);
  });

  it('fails with a diff when a rule is removed, and leaves the file alone', async () => {
    write(withoutShells);
    plant(cwd, { 'animal-rules.js': rules.replace(/ {2}on\(\['kill'.*?\}\),\n/s, '') });
    const { stdout, exitCode } = await snapshot('--check');
    expect(stdout).to.include('\n-  - kill  # Remove an animal\n').and.include('\n animals kill ⇥\n');
    expect([exitCode, read(cwd, 'lines.txt')]).to.deep.equal([1, withoutShells]);
  });

  it('reads CRLF, a byte-order mark and UTF-16 alike, and keeps CRLF', async () => {
    const windows = `\ufeff${withoutShells.replaceAll('\n', '\r\n')}`;
    for (const content of [windows, Buffer.from(windows, 'utf16le')]) {
      write(content);
      expect((await snapshot('--check')).stdout).to.equal('lines.txt: 6 lines unchanged\n');
    }
    write(`${windows}animals k`);
    await snapshot('--update');
    expect(read(cwd, 'lines.txt')).to.include('animals k⇥\r\n  - kill');
  });

  for (const [message, content] of Object.entries({
    'lines.txt:1: this is format 9': '# tabrule snapshot 9\nanimals ',
    'lines.txt:2: a result stands before': '\n  - cow',
    'lines.txt:1: a line can have only one ⇥': 'animals ⇥ ⇥',
    'lines.txt:1:9: this is not UTF-8 text': Buffer.from('animals \xe9', 'latin1'),
    'lines.txt: it has no lines': '',
  })) {
    it(`refuses with "${message}"`, async () => {
      write(content);
      expect(await snapshot('--update'))
        .to.include({ exitCode: 2 })
        .and.have.property('stderr')
        .include(message);
    });
  }

  const withRules = (text, start = '') =>
    plant(cwd, {
      'animals.js': `#!/usr/bin/env node
        import { appendFileSync } from 'node:fs';
        import { anyOf, arg, dispatcher, fallback, files, on, option, output, pair, runCli } from 'tabrule';
        appendFileSync('starts', '.');
        ${start}
        await runCli(dispatcher([${text}]), { name: 'animals' });`,
    });

  it("seeds a command's options and fixed values, and nothing that needs live data", async () => {
    const rule = (name, value) =>
      `on(['feed', arg('who', () => ['ann'])], { options: [option('${name}', { value: ['hay', '${value}'] }), option('--to', { value: files() })] }, () => {})`;
    withRules(rule('--food', 'oats'));
    await snapshot('--seed');
    expect(read(cwd, 'lines.txt').match(/^\S.*⇥/gm)).to.deep.equal([
      'animals ⇥',
      'animals feed -⇥',
      'animals feed --food ⇥',
    ]);
    for (const changed of [rule('--meal', 'oats'), rule('--food', 'corn')]) {
      withRules(changed);
      expect((await snapshot('--check')).exitCode).to.equal(1);
    }
  });

  it('seeds the fixed words beside live data, and runs nothing for them', async () => {
    const rules = (command) => `on('${command}', () => {}),
      on(['feed', arg('who', anyOf(['all'], output('false')))], { options: [option('--at', { value: pair({ pen: anyOf(['north'], files()) }) })] }, () => {}),
      fallback(arg('plugin', () => { throw new Error('asked'); }), () => {})`;
    withRules(rules('count'));
    await snapshot('--seed', '--shell', 'bash');
    const fixed = (line, ...words) =>
      `\n${line}⇥\n  (fixed words only)\n${words.map((it) => `  - ${it}\n`).join('')}\n`;
    expect(`${read(cwd, 'lines.txt')}\n`)
      .to.match(/^# tabrule snapshot 2\n/)
      .and.include(fixed('animals ', 'count', 'feed'))
      .and.include(fixed('animals feed ', 'all'))
      .and.include(fixed('animals feed --at pen=', 'pen=north'));
    expect((await snapshot('--check')).exitCode).to.equal(0);
    withRules(`${rules('count')}, on('added', () => {})`);
    expect((await snapshot('--check')).stdout).to.include('+  - added');
  });

  it('starts the program once for all lines, or once for each if it is of an earlier release', async () => {
    const rule = "on(['feed', arg('who', () => ['ann'])], () => {})";
    const text = '# tabrule snapshot 1\n\nanimals f⇥\n  - feed\n\nanimals feed ⇥\n  - ann\n';
    write(text);
    withRules(rule);
    expect([(await snapshot()).stdout, read(cwd, 'starts')]).to.deep.equal([text, '.']);
    withRules(rule, "if (process.argv.includes('--shell=snapshot')) process.exit(1);");
    expect((await snapshot()).stdout).to.equal(text);
  });

  it('completes in the folder that --cwd names', async () => {
    plant(cwd, { 'lines.txt': 'animals read sto', 'inner/story.txt': '' });
    withRules("on(['read', arg('file', files())], () => {})");
    const { stdout } = await snapshot('--cwd', 'inner', '--shell', 'bash');
    expect(stdout).to.include('  - story.txt\n  bash: "animals read story.txt "');
  });

  it('records nothing when a provider fails, and says why', async () => {
    write('animals feed ');
    withRules("on(['feed', arg('who', () => { throw new Error('no connection'); })], () => {})");
    const { stderr, exitCode } = await snapshot('--update');
    expect([exitCode, read(cwd, 'lines.txt')]).to.deep.equal([2, 'animals feed ']);
    expect(stderr).to.include('for "animals feed "').and.include('who: no connection');
  });

  it('explains a line of a program, and what sends it there', async () => {
    withRules("on(['feed', arg('who', () => ['ann'])], () => {})");
    const explain = async (line) => (await runNode(TABRULE, ['explain', 'animals.js', line], { cwd })).stdout;
    expect(await explain('animals f')).to.match(/ {2}feed\nAnswered by: the table\n$/);
    expect(await explain('animals feed ')).to.match(
      / {2}ann\nAnswered by: the callback\nBecause: <who> comes from a provider/,
    );
  });

  it('records nothing from a program that does not answer', async () => {
    write(withoutShells);
    plant(cwd, { 'animals.js': '#!/usr/bin/env node\nthrow new Error("broken build")' });
    expect((await snapshot('--update')).stderr)
      .to.include('did not answer for "animals "')
      .and.include('broken build');
    expect(read(cwd, 'lines.txt')).to.equal(withoutShells);
  });
});

describe("the examples' snapshots", () => {
  for (const file of readdirSync(join(ROOT, 'examples/snapshots'))) {
    it(`${file} is unchanged`, async () => {
      const args = ['snapshot', file.replace('.txt', '.js'), `snapshots/${file}`, '--check'];
      expect((await runNode(TABRULE, args, { cwd: join(ROOT, 'examples') })).stdout).to.match(/lines unchanged\n$/);
    });
  }
});
