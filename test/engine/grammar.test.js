import { expect } from 'chai';
import { arg, commandLine, dispatcher, list, many, on, option, optional, pair, suggest, under } from 'tabrule';
import { rejection } from '../support/rejection.js';

const nothing = () => {};

describe('command-line grammar', () => {
  const options = {
    verbose: option('--verbose', { short: '-v', repeatable: true }),
    env: option('--env', { short: '-e', value: ['dev', 'prod'], default: 'dev' }),
    force: option('--force', { short: '-f', conflicts: ['--dry'] }),
    dry: option('--dry'),
    label: option('--label', { value: suggest([]), repeatable: true }),
    tags: option('--tags', { value: list(['a', 'b']) }),
    set: option('--set', { value: pair({ size: /^\d+$/ }) }),
  };
  const { verbose, ...own } = options;
  const read = (match) => ({
    ...match.args,
    ...Object.fromEntries(Object.entries(options).map(([key, it]) => [key, match.get(it)])),
  });
  const tool = dispatcher({ options: [verbose] }, [
    on(['ship', many(arg('name'))], { options: Object.values(own), aliases: ['send'] }, read),
    on(['copy', many(arg('from')), arg('to')], read),
    on(['move', optional('from', arg('origin', ['sea'])), 'home'], read),
    on(['exec', arg('command', commandLine())], read),
    on(['pass', '--', many(arg('rest'))], read),
    on(['feed', arg('animal', ['cow', 'camel'])], read),
    under('db', { options: [option('--url', { value: /./, required: true })] }, [
      on('dump', (match) => match.get('--url')),
    ]),
    on(/^echo (.*)/, (match) => [match.pos(1), match.get(verbose)]),
  ]);
  const run = (line) => tool.run(line.split(' '));

  for (const [line, expected] of Object.entries({
    'ship a': { name: ['a'], env: 'dev', force: false, verbose: 0, label: [], tags: undefined },
    'send a --env prod b': { name: ['a', 'b'], env: 'prod' },
    'ship --env=prod a': { env: 'prod' },
    'ship -e prod a': { env: 'prod' },
    '-v ship -vfeprod a -v': { env: 'prod', force: true, verbose: 3 },
    'ship --label -f --label=x=y a': { label: ['-f', 'x=y'], force: false },
    'ship a -- -f --': { name: ['a', '-f', '--'], force: false },
    'ship - -5': { name: ['-', '-5'] },
    'ship a --tags b,a --set size=3': { tags: ['b', 'a'], set: { key: 'size', value: '3' } },
    'copy a b c': { from: ['a', 'b'], to: 'c' },
    'move from sea home': { origin: 'sea' },
    'exec -v ls -v -- x': { command: ['ls', '-v', '--', 'x'], verbose: 1 },
    'pass -- -v': { rest: ['-v'], verbose: 0 },
  })) {
    it(`parses "${line}"`, async () => expect(await run(line)).to.deep.include(expected));
  }

  it('inherits options, and keeps them from a regex', async () => {
    expect([await run('db dump --url x'), await run('echo a -v b')]).to.deep.equal(['x', ['a b', 1]]);
  });

  it('keeps an argument named __proto__', async () => {
    expect(Object.entries(await dispatcher([on(arg('__proto__'), (match) => match.args)]).run('x'))).to.deep.equal([
      ['__proto__', 'x'],
    ]);
  });

  for (const [line, message] of Object.entries({
    'feed camle': '"camle" is not an animal (word 2). Did you mean "camel"? Expected: cow, camel',
    feed: 'an animal is missing (word 2). Expected: cow, camel',
    'feed cow now': '"now" is one word too many (word 3).',
    'shpi a': '"shpi" is not a command (word 1). Did you mean "ship"?',
    'ship a --froce': '"--froce" is not an option here (word 3). Did you mean "--force"?',
    '--force ship a': '"--force" is not an option here (word 1).',
    'ship a --env': 'option --env needs a value (word 4). Expected: dev, prod',
    'ship a -e prd': '"prd" is not a value of --env (word 4). Did you mean "prod"?',
    'ship a --dry=1': 'option --dry takes no value (word 3).',
    'ship a -f -f': 'option --force can be given only once (word 4).',
    'ship a --dry -f': 'option --force cannot be used with --dry (word 4).',
    'ship a --tags a,c': '"a,c" is not a value of --tags',
    'db dump': 'option --url is required.',
    'feed \x1b[2J': '"\\u001b[2J" is not an animal',
  })) {
    it(`refuses ${JSON.stringify(line)}`, async () => expect(await rejection(run(line))).to.include(message));
  }
});

describe('a token with a space in it', () => {
  for (const [rule, line, mended] of [
    [on('tag add', nothing), 'tag add', "on(['tag', 'add'], ...)"],
    [on('add <title> [tags...]', nothing), 'add x', "on(['add', arg('title'), optional(many(arg('tags')))], ...)"],
    [under('remote <name>', []), 'remote x', "under(['remote', arg('name')], ...)"],
    [on(['git', 'stash pop'], nothing), 'git stash pop', "'stash', 'pop' in its place"],
  ]) {
    it(`tells the author to write ${mended}`, async () => {
      expect(await rejection(dispatcher([rule]).run(line.split(' ')))).to.include(
        `To make it several, write ${mended}`,
      );
    });
  }

  it('is still one word', async () =>
    expect(await dispatcher([on('tag add', () => 'ran')]).run(['tag add'])).to.equal('ran'));
});

describe('a mistaken definition', () => {
  const deploy = (...options) => on('deploy', { options }, nothing);

  for (const [message, build] of Object.entries({
    'rule "deploy": option "--env" is declared twice': () => dispatcher([deploy(option('--env'), option('--env'))]),
    'rule "app deploy": option "-e" is already used by --env': () =>
      dispatcher([under('app', [deploy(option('--env', { short: '-e' }), option('--edit', { short: '-e' }))])]),
    'rule "deploy": option --a conflicts with "--b", which is no option here': () =>
      dispatcher().addRule(deploy(option('--a', { conflicts: ['--b'] }))),
    'the name "a;b" is not safe in a shell script': () => dispatcher({ name: 'a;b' }, []),
    'option "--a$(b)": a name is': () => option('--a$(b)'),
    'short name "e" must be': () => option('--env', { short: 'e' }),
    '--env: the default "x" is not one of its values': () => option('--env', { value: ['a'], default: 'x' }),
    '--env: unknown setting "choices"': () => option('--env', { choices: [] }),
    'rule "a": settings: unknown setting "alias"': () => on('a', { alias: 'b' }, nothing),
    'rule "a": on() needs a handler': () => on('a', {}),
    'rule "cp <x> <x>": two arguments are named "x"': () => on(['cp', arg('x'), arg('x')], nothing),
    'rule "a ...": many() is empty': () => on(['a', many()], nothing),
    'rule "a ...": a token is': () => on(['a', 3], nothing),
    'rule "a": item 1 is not a rule': () => under('a', ['b']),
    'arg "x": values come from': () => arg('x', 'text'),
  })) {
    it(`throws: ${message}`, () => expect(build).to.throw(message));
  }
});
