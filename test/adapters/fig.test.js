import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { folderWith, repositoryWith, ROOT } from '../support/folders.js';
import { offeredFrom, runNode, TABRULE } from '../support/run.js';
import { SHELLS, withDefinition } from '../support/shells.js';

const SPEC = `export default {
  name: 'fig',
  options: [{ name: ['-q', '--quiet'], isPersistent: true }, { name: '--top' }],
  args: { isOptional: true, isVariadic: true, suggestions: ['loose'] },
  subcommands: [
    { name: ['build', 'b'], args: [{ suggestions: [{ name: ['one', 'uno'] }, { name: 'off', hidden: true }] }, { isVariadic: true, template: 'folders' }],
      options: [
        { name: '--again', isRepeatable: true }, { name: '--left', exclusiveOn: ['--right'] }, { name: '--right' },
        { name: '--mode', requiresSeparator: true, args: { suggestions: ['fast'] } },
        { name: '--loader', requiresSeparator: ':', args: { suggestions: ['css'] } },
        { name: '--pair', args: [{ suggestions: ['key'] }, { suggestions: ['value'] }] },
        { name: '--maybe', args: { isOptional: true, template: 'filepaths' } },
        { name: '-v', args: {} }, { name: '-version' },
      ] },
    { name: 'hush', hidden: true, args: { suggestions: ['quiet'] } },
    { name: '--list', args: { suggestions: ['all'] } },
    { name: 'make', args: { suggestions: ['m0'], generators: [
      { script: ['printf', 'm1,m2'], splitOn: ',' },
      { script: (tokens) => ['echo', tokens.join('+')], postProcess: (out) => [{ name: 'm' + out }] },
      { custom: async (tokens, run) => [{ name: (await run({ command: 'echo', args: ['m3'] })).stdout }] },
      { custom: () => Promise.reject(new Error('broken')) },
      { script: ['sleep', '60'] },
    ] } },
    { name: 'pull', args: { generators: { getQueryTerm: ':', custom: async () => [{ name: 'latest' }] } } },
    { name: 'cloud', loadSpec: 'fig/cloud' },
    { name: 'late', loadSpec: async () => ({ name: 'late', subcommands: [{ name: 'comer' }] }) },
  ],
};`;
const CLOUD = `import { writeFileSync } from 'node:fs';
  writeFileSync(new URL('../loaded', import.meta.url), '');
  export default { name: 'cloud', subcommands: [{ name: 'rain' }] };`;

const collected = (name) => join(ROOT, 'node_modules/@withfig/autocomplete/build', `${name}.js`);

describe('a Fig spec', () => {
  const cwd = folderWith({ 'spec.mjs': SPEC, 'fig/cloud.mjs': CLOUD });
  const spec = join(cwd, 'spec.mjs');

  it('loads another spec only when the line reaches it', async () => {
    await runNode(TABRULE, ['completion', 'bash', '--from', spec]);
    expect([await offeredFrom(spec, 'fig cl'), existsSync(join(cwd, 'loaded'))]).to.deep.equal([['cloud'], false]);
    expect(await offeredFrom(spec, 'fig cloud ')).to.deep.equal(['rain']);
  });

  for (const [line, words] of Object.entries({
    'fig l': ['late', 'loose'],
    'fig h': [],
    'fig hush ': ['quiet'],
    'fig --list ': ['all'],
    'fig b ': ['one', 'uno'],
    'fig b one fig/ ': ['fig/'],
    'fig b --q': ['--quiet'],
    'fig b --t': [],
    'fig b --again --a': ['--again'],
    'fig b --right --le': [],
    'fig b --mo': ['--mode='],
    'fig b --mode=': ['--mode=fast'],
    'fig b --loader:': ['--loader:css'],
    'fig b --pair key ': ['value'],
    'fig b --maybe sp': ['spec.mjs'],
    'fig b --maybe --ag': ['--again'],
    'fig b -ver': ['-version'],
    'fig make m': ['m0', 'm1', 'm2', 'mfig+make+m', 'm3'],
    'fig pull node:l': ['node:latest'],
    'fig late ': ['comer'],
  })) {
    it(`offers ${JSON.stringify(words)} for "${line}"`, async () =>
      expect(await offeredFrom(spec, line, { cwd })).to.deep.equal(words));
  }
});

describe("Fig's collection", () => {
  it('converts, in a sample of its specs (--full)', async () => {
    expect(
      (await runNode(join(ROOT, 'scripts/check-fig-specs.js'), [process.env.TABRULE_FULL ? '30' : '70'])).stdout,
    ).to.match(/^Fig specs: (\d\d) of \1 /);
  });

  for (const name of SHELLS) {
    it(`completes git, docker and aws in ${name}`, async () => {
      const cwd = await repositoryWith('feature/login', { 'bin/docker': '#!/bin/sh', 'bin/aws': '#!/bin/sh' });
      const env = { PATH: `${cwd}/bin:${process.env.PATH}` };
      for (const [program, lines] of Object.entries({
        git: { 'git swi': 'tch ', 'git checkout feature/l': 'ogin ', 'git commit --am': 'end ' },
        docker: { 'docker conta': 'iner ', 'docker run --detach-k': 'eys ', 'docker compose bui': 'ld ' },
        aws: { 'aws dynamodbs': 'treams ', 'aws ec2 describe-vpcs --dry-r': 'un ' },
      })) {
        await withDefinition(name, collected(program), { cwd, env }, async (shell) => {
          for (const [line, added] of Object.entries(lines))
            expect(await shell.lineAfterTab(line)).to.equal(line + added);
        });
      }
    });
  }
});

describe("a Fig option's separator", () => {
  const option = (name, more) => ({ name, args: { suggestions: ['v'] }, ...more });
  const spec = {
    name: 'a',
    parserDirectives: { optionArgSeparators: ':' },
    options: [option('--old', { requiresEquals: true }), option('--new', { requiresSeparator: true })],
  };

  it('is demanded by requiresEquals too, and is the one that the spec names', async () => {
    const cwd = folderWith({ 'a.mjs': `export default ${JSON.stringify(spec)}` });
    expect(await offeredFrom('a.mjs', 'a --old v', { cwd })).to.deep.equal([]);
    expect(await offeredFrom('a.mjs', 'a --new:', { cwd })).to.deep.equal(['--new:v']);
  });
});
