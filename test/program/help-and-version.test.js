import { join } from 'node:path';
import { expect } from 'chai';
import { projectWith } from '../support/folders.js';
import { plainReply, runNode } from '../support/run.js';

/** A program whose handlers print what they get. */
function programWith(rules, settings = '{}') {
  const source = `import { anyOf, arg, dispatcher, files, many, number, on, option, runCli, under } from 'tabrule';
    const act = (match) => console.log(JSON.stringify({ ...match.args, ...match.options }));
    await runCli(dispatcher(${rules}), { name: 'zoo', ...${settings} });`;
  const file = join(projectWith({ 'zoo.js': source }), 'zoo.js');
  const run = (line, env) => runNode(file, line.split(' '), { env });
  return {
    run,
    printed: async (line, env) => (await run(line, env)).stdout,
    reply: (line) => plainReply(file, `zoo ${line}`),
  };
}

describe('the flags that runCli adds', () => {
  const zoo = programWith(
    `{ options: [option('--loud', { short: '-l' }), option('--with', { short: '-w', value: files() })] }, [
      on('cull', act),
      on('list', { options: [option('--human', { short: '-h' })] }, act),
      on('ask', { options: [option('--help', { value: ['me'] })] }, act),
      on(['pass', arg('flags', /^-/)], act),
      under('pen', [on('hose', { aliases: ['-h'] }, act), on('lock', act)]),
    ]`,
    "{ version: '1.2.3' }",
  );

  for (const cluster of ['-lh', '-hl', '-lhwx']) {
    it(`give help for the cluster ${cluster}`, async () => {
      expect(await zoo.run(`cull ${cluster}`)).to.include({ stdout: await zoo.printed('cull --help'), exitCode: 0 });
    });
  }

  for (const [line, gets] of Object.entries({
    'list -lh': { loud: true, human: true },
    'cull -lwh': { loud: true, with: 'h' },
    'pass -lh': { flags: '-lh' },
    'ask --help=me': { help: 'me' },
  })) {
    it(`leave "${line}" to the program`, async () => expect(JSON.parse(await zoo.printed(line))).to.deep.equal(gets));
  }

  for (const [line, error] of Object.entries({
    'cull --help=yes': 'zoo: option --help takes no value (word 2).\nSee: zoo cull --help\n',
    '--version=2': 'option --version takes no value (word 1).',
    'ask --help=you': '"you" is not a value of --help',
    'cull -xh': '"-xh" is not an option here',
    'cull -hard': '"-hard" is not an option here',
    'cull -wh extra': '"extra" is one word too many',
    'cull -w -lh extra': '"extra" is one word too many',
    'list -lh extra': '"extra" is one word too many',
    'cull -- -lh': '"-lh" is one word too many',
  })) {
    it(`do not rescue "${line}"`, async () => {
      const { stderr, exitCode } = await zoo.run(line);
      expect(stderr).to.include(error);
      expect(exitCode).to.equal(2);
    });
  }

  it('are listed by the names that work there', async () => {
    const names = async (line) => /(-.*?) +Show this help/.exec(await zoo.printed(line))[1];
    const lines = ['--help', 'list --help', 'pen --help', 'ask -h'];
    expect(await Promise.all(lines.map(names))).to.deep.equal(['-h, --help', '--help', '--help', '-h']);
  });
});

describe('what runCli adds', () => {
  const zoo = programWith(
    `{ options: [option('--verbose', { short: '-v' }), option('--quiet', { local: true })] }, [
      under(['pen', arg('size', ['big'])], { description: 'Look after a pen' }, [on('clean', { description: 'Sweep it' }, act)]),
      on('secret', { hidden: true }, act),
      on('publish', { options: [option('--version', { value: number() })] }, act),
      on('feed', { options: [
        option('--color', { short: '-c', aliases: ['--colour'], value: ['on', 'off'], preset: 'on' }),
        option('--cache', { negatable: true, requires: ['--port'] }),
        option('--with', { short: '-v', value: anyOf(['seed'], files()), variadic: true }),
        option('--at', { values: [['north'], number()] }),
        option('--port', { value: number({ integer: true, min: 1 }), env: 'ZOO_PORT' }),
      ] }, act),
    ]`,
    "{ version: '1.2.3', description: 'Keeps birds' }",
  );

  it('prints the version, except where the program has that option or takes it as a value', async () => {
    const lines = ['--version', 'feed --with seed --version', 'publish --version 2', 'feed --with --version'];
    expect(await Promise.all(lines.map((line) => zoo.printed(line)))).to.deep.equal([
      '1.2.3\n',
      '1.2.3\n',
      '{"version":2}\n',
      '{"with":["--version"]}\n',
    ]);
  });

  it('describes the program at the top of its help alone', async () => {
    expect(await zoo.printed('--help'))
      .to.include('\n\nKeeps birds\n\n')
      .and.include('help [<command>...]')
      .and.include('--version');
    expect(await zoo.printed('feed --help')).not.to.include('Keeps birds');
  });

  it('shows each form of option, with the names that it has there, and no value of a variable', async () => {
    const help = await zoo.printed('feed --with seed --help', { ZOO_PORT: 'hunter2' });
    expect(
      help
        .slice(help.indexOf('Options:'))
        .trim()
        .split(/\n+ */)
        .map((row) => row.replace(/ +/g, ' ')),
    ).to.deep.equal([
      'Options:',
      '-c, --color, --colour[=<color>] (on, off; alone: "on")',
      '--cache, --no-cache (needs --port)',
      '-v, --with <with>... (seed, ...)',
      '--at <at> <at> (north; a number)',
      '--port <port> (a whole number of 1 or more; env: ZOO_PORT)',
      '-h, --help Show this help',
      '--version Show the version',
      'Inherited options:',
      '--verbose',
    ]);
  });

  for (const [line, same] of Object.entries({
    help: '--help',
    'help help': '--help',
    'help completion install': 'completion install --help',
    'help feed': 'feed --help',
    'help secret': 'secret --help',
    'help pen': 'pen --help',
    'help pen clean': 'pen big clean --help',
    'help pen big clean -h': 'pen big clean --help',
  })) {
    it(`answers "${line}" as it does "${same}"`, async () => {
      expect(await zoo.run(line)).to.include({ stdout: await zoo.printed(same), exitCode: 0 });
    });
  }

  it('refuses help for what is no command', async () => {
    const stderr =
      'zoo: there is no help for "fed", which is not a command. Did you mean "feed"? Expected: pen, publish, feed\nSee: zoo --help\n';
    expect(await zoo.run('help fed')).to.include({ stderr, exitCode: 2 });
  });

  for (const [line, words] of Object.entries({
    he: ['help'],
    'help ': ['pen', 'publish', 'feed'],
    'help pen ': ['clean'],
    '--ver': ['--verbose'],
    '--vers': ['--version'],
    'publish --version 2 --vers': [],
    'completion bash --vers': [],
  })) {
    it(`offers ${JSON.stringify(words)} for "${line}"`, async () => {
      expect((await zoo.reply(line)).map((row) => row.split('\t')[0])).to.deep.equal(words);
    });
  }

  it('leaves help to a program that has the word, even where its rule refuses the line', async () => {
    const own = programWith("[on(['help', arg('topic', ['birds'])], { hidden: true }, act), on('feed', act)]");
    expect(await own.printed('help birds')).to.equal('{"topic":"birds"}\n');
    expect((await own.run('help feed')).stderr).to.include('"feed" is not a topic');
    expect([await own.reply('he'), await own.reply('help f')]).to.deep.equal([[], []]);
  });

  it('leaves help to an argument that takes it, and adds no version unasked', async () => {
    const own = programWith("[on(many(arg('words')), act)]");
    expect(await own.printed('help me')).to.equal('{"words":["help","me"]}\n');
    expect(await own.printed('--help')).not.to.match(/help \[|--version/);
    expect(await own.run('--version')).to.include({ exitCode: 2 });
  });

  it('refuses a version that is not text', async () => {
    expect((await programWith('[]', '{ version: 1.1 }').run('x')).stderr).to.include(
      'runCli: version must be a string',
    );
  });
});
