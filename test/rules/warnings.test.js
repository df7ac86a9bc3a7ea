// Mistakes that a release let pass stop nothing, and are named where the author looks.
import { join } from 'node:path';
import { expect } from 'chai';
import { folderWith, projectWith } from '../support/folders.js';
import { plainReply, runNode, TABRULE } from '../support/run.js';

const MISTAKES = {
  "{ value: files(['json']) }": 'files: an array stands in place of its settings, and is ignored',
  "{ value: directories('src') }": 'directories: the text "src" stands in place of its settings',
  "{ value: files({ extension: ['json'] }) }": 'files: unknown setting "extension". The settings are: extensions',
  "{ value: files({ names: 'Makefile' }) }": 'files: names must be an array',
  '{ value: files({ from: 7 }) }': 'files: from must be a path',
  "{ value: directories({ extensions: ['d'] }) }": 'directories: unknown setting "extensions"',
  '{ value: suggest([], { keeporder: true }) }': 'suggest: unknown setting "keeporder"',
  '{ value: cached(() => [], { seconds: 5, ttl: 1 }) }': 'cached: unknown setting "ttl"',
  "{ default: 'no' }": '--o8: without a value it is a flag, but its default is text',
  '{ default: 0 }': '--o9: without a value it is a flag, but its default is a value of the type number',
  "{ value: files({ names: ['src/*'] }), hidden: true }": 'patterns with no folder',
  "{ value: directories({ from: option('--all') }) }": 'directories: from is --all, which takes no value',
  "{ value: cached(() => [], { seconds: 5, env: ['A-B'] }) }": "cached: env must be an array of variables' names",
  "{ value: cached(() => [], { seconds: 5, everywhere: 'yes' }) }": 'cached: everywhere must be true or false',
};

describe('a mistake that an earlier release let pass', () => {
  const options = Object.keys(MISTAKES).map((settings, at) => `option('--o${at}', ${settings})`);
  const cwd = projectWith({
    'tool.js': `import { cached, directories, dispatcher, files, on, option, runCli, suggest } from 'tabrule';
      directories(null);
      const go = on('go', (match) => console.log(match.get('--o8'), match.get('--o9')));
      await runCli(dispatcher({ options: [${options}] }, [go]));`,
    'lines.txt': 'tool g',
  });
  const program = join(cwd, 'tool.js');
  const settings = { cwd, env: { HOME: folderWith() } };

  it('is silent in an ordinary run', async () => {
    expect(await runNode(program, ['go'])).to.include({ stdout: 'no 0\n', stderr: '', exitCode: 0 });
  });

  it('leaves a wrong setting of files unused', async () => {
    for (const name of ['--o0', '--o3', '--o4'])
      expect(await plainReply(program, `tool ${name} li`, { cwd })).to.deep.equal(['lines.txt']);
  });

  for (const [by, file, line, stream] of [
    ['completion', program, 'completion bash', 'stderr'],
    ['install', program, 'completion install --shell fish', 'stderr'],
    ['doctor', program, 'completion doctor --shell bash', 'stdout'],
    ['snapshot', TABRULE, 'snapshot tool.js lines.txt', 'stderr'],
  ]) {
    it(`is named by ${by}`, async () => {
      const result = await runNode(file, line.split(' '), settings);
      for (const message of Object.values(MISTAKES)) expect(result[stream]).to.include(message);
      expect(result[stream].match(/names must be/g)).to.have.length(1);
      if (by !== 'doctor') expect(result.exitCode).to.equal(0);
    });
  }
});

describe('a part of a definition that has no effect', () => {
  async function warningsFor(rules) {
    const source = `import { arg, dispatcher, list, many, nextRule, on, option, runCli, text, under } from 'tabrule';
      const [act, all] = [() => {}, option('--all')];
      await runCli(dispatcher([${rules}]));`;
    const { stderr, exitCode } = await runNode(join(projectWith({ 'tool.js': source }), 'tool.js'), [
      'completion',
      'zsh',
    ]);
    expect(exitCode).to.equal(0);
    return stderr.match(/(?<=warning: )[^:]*: it \w+ \w+/g) ?? [];
  }

  it('is named if it is a repeated rule, or a default beside required', async () => {
    const rules = `on('a', { options: [all, option('-b')] }, act), on('a', { options: [option('-b')] }, act),
      under('b', [on(['c', many(arg('one'))], act), on(arg('n', /1/), act), on(arg('m', /1/), act), on(['c', many(arg('other'))], act)]),
      on('e', { options: [option('--to', { value: text(), required: true, default: 'x' })] }, act)`;
    expect(await warningsFor(rules)).to.deep.equal([
      'rule "a": it repeats an',
      'rule "b <m>": it repeats an',
      'rule "b c <other>...": it repeats an',
      '--to: it is required',
    ]);
  });

  it('is no rule that some line can reach', async () => {
    const rules = `on('a', act), on('a', { options: [all] }, act), on('a', { aliases: ['z'] }, act),
      on('b', () => nextRule()), on('b', act),
      on(['c', arg('x', ['one'])], act), on(['c', arg('x', ['two'])], act), on(['c', arg('x', /^\\d$/)], act), on(['c', arg('x', list(['a']))], act), on(['c', arg('x')], act),
      on('d', { options: [option('--must', { required: true })] }, act), on('d', act),
      under('e', [on('f', act)]), under('e', [on('g', act)])`;
    expect(await warningsFor(rules)).to.deep.equal([]);
  });
});
