// What a handler gets from runCli, and what it can tell it.
import { join } from 'node:path';
import { expect } from 'chai';
import { CliError, dispatcher, on, runCli } from 'tabrule';
import { projectWith } from '../support/folders.js';
import { rejection } from '../support/rejection.js';
import { runNode } from '../support/run.js';

const SOURCE = `
  import { arg, before, CliError, dispatcher, number, on, option, rewrite, runCli, text, under } from 'tabrule';
  const say = (text) => console.error(text);
  const use = (_, base) => say('using ' + base.name);
  const base = option('--base', { value: text(), default: 'home' });
  const yes = option('--yes');
  const tool = dispatcher({ name: 'tool' }, [
    under('db', { options: [base] }, [before(use), on('query', use), on(['pick', arg('id', () => ['one'])], use)]),
    on('port', { options: [option('--port', { value: number(), env: 'PORT' })] }, use),
    rewrite('far', ['db', '--base', 'far', 'query']),
    rewrite('astray', ['nowhere']),
    on(['fail', arg('status', number())], ({ args }) => Promise.reject(new CliError('it failed', args))),
    on('crash', () => Promise.reject(new Error('a bug'))),
    on('down', { options: [yes, option('--yolo', { deprecated: 'Use --yes.', env: 'YOLO', repeatable: true })] }, ({ options }) => say(options)),
    under('old', { deprecated: true }, [on('one', () => {}), rewrite('two', ['old', 'one'])]),
    rewrite('rollback', { options: [yes], deprecated: 'Use down.' }, ['down']),
  ]);
  async function context({ get }) {
    if (process.env.OFFLINE) throw new CliError('no connection');
    say('opened');
    const close = () => (process.env.STUCK ? Promise.reject(new Error('stuck')) : say('closed'));
    return { name: get(base), [process.env.SYNC ? Symbol.dispose : Symbol.asyncDispose]: close };
  }
  await runCli(tool, process.env.BARE ? {} : { context });`;

const main = join(projectWith({ 'tool.js': SOURCE }), 'tool.js');

async function run(line, env) {
  const { stderr, exitCode } = await runNode(main, line.split(' '), { env });
  return [exitCode, ...stderr.split('\n').filter(Boolean)];
}

describe('a context', () => {
  for (const [title, line, env, ...expected] of [
    [
      'is made once for all handlers, and disposed of',
      'db query',
      {},
      0,
      'opened',
      'using home',
      'using home',
      'closed',
    ],
    ['may be disposed of without waiting', 'port', { SYNC: '1' }, 0, 'opened', 'using home', 'closed'],
    ['is made from the line that a rewrite leads to', 'far', {}, 0, 'opened', 'using far', 'using far', 'closed'],
    ['is disposed of after a throw', 'fail 3', {}, 3, 'opened', 'closed', 'tool: it failed'],
    [
      'hides no failure by failing to close',
      'fail 3',
      { STUCK: '1' },
      3,
      'opened',
      'tool: while closing: stuck',
      'tool: it failed',
    ],
    ['may fail with a CliError', 'db query', { OFFLINE: '1' }, 1, 'tool: no connection'],
  ]) {
    it(title, async () => expect(await run(line, env)).to.deep.equal(expected));
  }

  for (const [line, env] of [
    ['db query --help'],
    ['db oops'],
    ['astray'],
    ['port', { PORT: 'x' }],
    ['complete', { COMP_LINE: 'tool db pick ' }],
  ]) {
    it(`is not made for "${line}"`, async () => expect(await run(line, env)).to.not.include('opened'));
  }

  it('must be a function', async () => {
    const tool = dispatcher([on('go', () => {})]);
    expect(await rejection(runCli(tool, { name: 'tool', argv: ['go'], context: {} }))).to.include(
      'context is a function',
    );
  });
});

describe('a CliError', () => {
  const BARE = { BARE: '1' };

  it('with status 2 says where help is found', async () => {
    expect(await run('fail 2', BARE)).to.deep.equal([2, 'tool: it failed', 'See: tool fail --help']);
  });

  it('has status 1 unless it is given one that a process can have', () => {
    const statuses = [undefined, 256, -1, 1.5, 0, 255].map((status) => new CliError('x', { status }).status);
    expect(statuses).to.deep.equal([1, 1, 1, 1, 0, 255]);
  });

  it('keeps its cause', () => expect(new CliError('x', { cause: 7 }).cause).to.equal(7));

  it('is the only error that loses its stack', async () => {
    expect((await run('crash', BARE)).join('\n')).to.match(/Error: a bug\n +at /);
  });
});

describe('what is deprecated', () => {
  for (const [line, env, ...said] of [
    ['down --yolo --yolo', {}, 'tool: warning: option --yolo is deprecated. Use --yes.', '{ yolo: 2 }'],
    ['down', { YOLO: '1' }, 'tool: warning: option --yolo (from YOLO) is deprecated. Use --yes.', '{ yolo: 1 }'],
    ['down', {}, '{}'],
    ['old two', {}, 'tool: warning: "old" is deprecated.'],
    ['rollback --yes', {}, 'tool: warning: "rollback" is deprecated. Use down.', '{ yes: true }'],
  ]) {
    it(`says of "${line}": ${said[0]}`, async () =>
      expect(await run(line, { BARE: '1', ...env })).to.deep.equal([0, ...said]));
  }

  it('is in no help', async () => {
    const screens = await Promise.all([['--help'], ['down', '--help']].map((words) => runNode(main, words)));
    expect(screens.map(({ stdout }) => stdout).join())
      .to.include('--yes')
      .and.not.match(/rollback|yolo|\bold\b/);
  });

  it('is true or a sentence', () =>
    expect(() => on('a', { deprecated: 1 }, () => {})).to.throw('deprecated must be true'));
});
