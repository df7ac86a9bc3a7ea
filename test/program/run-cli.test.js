import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { execa } from 'execa';
import { folderWith, projectWith } from '../support/folders.js';
import { plainReply, runNode } from '../support/run.js';
import { FARM } from '../support/shells.js';

describe('runCli', () => {
  const many = Array.from({ length: 20_000 }, (_, index) => `value-${index}`);
  const HOME = folderWith({ 'values.json': JSON.stringify(['alpha', ...many]) });
  const farm = (line) => runNode(FARM, line.split(' ').filter(Boolean), { env: { HOME } });
  const reply = (line, env) => plainReply(FARM, line, { env: { HOME, ...env } });

  it('runs the handler with what was parsed', async () => {
    expect(await farm('reap wheat -f beans')).to.include({ stdout: '{"crop":["wheat","beans"]}\n', exitCode: 0 });
  });

  it('explains a line that nothing matches, with status 2', async () => {
    const stderr =
      'farm: "weat" is not a crop (word 2). Did you mean "wheat"? Expected: wheat, barley, beans\nSee: farm plant --help\n';
    expect(await farm('plant weat')).to.include({ stdout: '', stderr, exitCode: 2 });
    expect((await farm('')).stderr)
      .to.include('a command is missing')
      .and.not.include('secret');
    expect(await farm('completion tcsh'))
      .to.include({ exitCode: 2 })
      .and.have.property('stderr')
      .include('bash, zsh, fish');
    expect((await farm('completion bash --alias a;b')).stderr).to.include('not safe');
  });

  it('gives help at the top', async () => {
    const { stdout, exitCode } = await farm('--help');
    expect(exitCode).to.equal(0);
    expect(stdout)
      .to.match(/^Usage: farm <command> \[options\]\n/)
      .and.not.include('secret');
    expect(stdout).to.match(
      /^Work:\n {2}plant <crop> \.\.\. +Sow a crop\n {2}harvest <crop>\.\.\. +Bring it in \(also: reap\)$/m,
    );
    expect(stdout).to.include('rotate [from <old>] to <crop>').and.include('completion ...').and.include('-q, --quiet');
  });

  it('gives help at any depth', async () => {
    expect((await farm('plant beans --help')).stdout)
      .to.include('Usage: farm plant <crop> <command>')
      .and.include('in <field>');
    expect((await farm('plant beans in bad words -h')).stdout).to.match(
      /Usage: farm plant <crop> in <field> .*<field> +\(north, south\)/s,
    );
    expect((await farm('plant --help')).stdout).to.equal((await farm('plant beans --help')).stdout);
    expect((await farm('harvest --help')).stdout)
      .to.match(/-s, --season <season> +When to do it \(spring, summer\)/)
      .and.not.include('--debug');
    expect((await farm('completion bash --help')).stdout).to.include('--alias');
  });

  it("leaves --help alone where it is a value or another command's argument", async () => {
    expect((await farm('name -- --help')).stdout).to.equal('{"nickname":"--help"}\n');
    expect((await farm('exec ls --help')).stdout).to.equal('{"command":["ls","--help"]}\n');
    expect((await farm('harvest wheat --note --help')).stdout).to.equal('{"crop":["wheat"]}\n');
  });

  it('prints one candidate a line, with a tab before its description', async () => {
    expect(await reply('farm pl')).to.deep.equal(['plant\tSow a crop', 'plot']);
    expect(await reply('farm harvest --season=s')).to.deep.equal(['--season=spring', '--season=summer']);
  });

  it('cuts the line at COMP_POINT, in characters or in bytes', async () => {
    expect(await reply('farm pick 😀 al x', { COMP_POINT: '14', LC_ALL: 'C.UTF-8' })).to.deep.equal(['alpha']);
    expect(await reply('farm pick 😀 al x', { COMP_POINT: '17', LC_ALL: 'C' })).to.deep.equal(['alpha']);
  });

  it('prints a long reply whole, and exits in spite of a timer', async () => {
    expect(await reply('farm pick v', { FARM_TIMER: '1' })).to.deep.equal(many);
  });

  it('writes its reply in order into a file', async () => {
    const script = `{ echo first; '${FARM}' complete; echo last; } >out; cat out`;
    const { stdout } = await execa('sh', ['-c', script], { cwd: HOME, env: { COMP_LINE: 'farm wea' } });
    expect(stdout).to.equal('first\nweather\nlast');
  });

  it('keeps what a provider prints out of the reply', async () => {
    expect(await reply('farm fault prints ')).to.deep.equal(['calm', 'spare']);
  });

  it("keeps COMP_ variables from a provider's child", async () => {
    expect(await reply('farm fault output x', { FARM_CHILD: 'echo "x${COMP_LINE-none}"' })).to.deep.equal(['xnone']);
  });

  it('logs requests, errors and replies', async () => {
    const TABRULE_DEBUG = join(HOME, 'log');
    await reply('farm fault throws ', { TABRULE_DEBUG });
    expect(readFileSync(TABRULE_DEBUG, 'utf8'))
      .to.match(/provider "<\w+> returned nothing in \d+ ms"/)
      .and.match(/request .*farm fault throws.*\n(.* provider .*\n)+.* error .*no connection.*\n.* reply "spare/);
  });

  it("runs the program's own complete rule without COMP_LINE, and does not count before() as a match", async () => {
    const source = `import { before, dispatcher, on, runCli } from 'tabrule';
      await runCli(dispatcher([before(() => console.log('before')), on('complete', () => console.log('own'))]));`;
    const todo = join(projectWith({ 'todo.js': source }), 'todo.js');
    expect((await runNode(todo, ['complete'])).stdout).to.equal('before\nown\n');
    expect(await runNode(todo, ['other']))
      .to.include({ stdout: '', exitCode: 2 })
      .and.have.property('stderr')
      .match(/^todo: /);
  });
});

describe('runCli, given its arguments', () => {
  it("runs those, gives the handler's result, and leaves the exit status to the handler", async () => {
    const source = `import { dispatcher, on, runCli } from 'tabrule';
      const rules = [on('given', () => ((process.exitCode = 5), 7))];
      console.log(await runCli(dispatcher(rules), { argv: ['given'] }));`;
    const result = await runNode(join(projectWith({ 'tool.js': source }), 'tool.js'), ['other']);
    expect(result).to.include({ stdout: '7\n', exitCode: 5 });
  });
});
