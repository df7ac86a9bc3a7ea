// The keys of a Fig spec whose answer is made at TAB.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { folderWith, ROOT } from '../support/folders.js';
import { offeredFrom, runNode, TABRULE } from '../support/run.js';
import { SHELLS, withDefinition } from '../support/shells.js';

const SPEC = `const counting = (name, cache) => ({ name, args: { generators: { cache, script: ['sh', '-c', 'echo >> $0.log; echo kept', name] } } });
export default {
  name: 'fig',
  options: [{ name: '--top' }, { name: '--wrap', isPersistent: true, args: { isCommand: true } }],
  generateSpec: async (tokens, run) => ({
    name: 'fig',
    options: [{ name: '--made' }],
    subcommands: [{ name: (await run({ command: 'echo', args: ['plugin'] })).stdout, options: [{ name: '--plug', args: { suggestions: ['in'] } }] }],
  }),
  subcommands: [
    { name: 'help', args: { template: 'help' } },
    { name: 'hush', hidden: true },
    { name: 'leaf', options: [{ name: '--own' }], generateSpec: async (tokens) => ({ options: [{ name: '--new' }], args: { suggestions: [tokens.join('+')] } }) },
    { name: 'broken', generateSpec: (_, run) => run({ command: 'no-such-tool' }) },
    { name: 'stuck', generateSpec: (_, run) => run({ command: 'sleep', args: ['600'] }) },
    { name: 'open', options: [{ name: '--before' }], args: { suggestions: ['one'], loadSpec: async (word) => ({ name: word, options: [{ name: '--for-' + word }] }) } },
    { name: 'with', args: { loadSpec: 'other' } },
    { name: 'find', args: [{ suggestions: ['pattern'] }, { isVariadic: true }], options: [{ name: ['-x', '--exec'], args: { isCommand: true } }] },
    { name: 'slow', args: { generators: [{ scriptTimeout: 1, script: ['sh', '-c', 'sleep 0.5; echo late'] }, { scriptTimeout: 60000, script: ['echo', 'soon'] }] } },
    counting('keep', { ttl: 3600000 }), counting('here', { ttl: 3600000, cacheByDirectory: true }), counting('stale', { ttl: 1 }),
  ],
};`;

describe('a Fig spec that is made at TAB', () => {
  const cwd = folderWith({
    'spec.mjs': SPEC,
    'other.mjs': "export default { name: 'other', subcommands: [{ name: 'inner' }] };",
    'story.txt': '',
    'below/': '',
  });
  const spec = join(cwd, 'spec.mjs');
  const env = { XDG_CACHE_HOME: folderWith() };

  for (const [line, words] of Object.entries({
    'fig pl': ['plugin'],
    'fig --ma': ['--made'],
    'fig plugin --': ['--plug', '--wrap'],
    'fig plugin --plug ': ['in'],
    'fig leaf --': ['--own', '--new', '--wrap'],
    'fig leaf --own f': ['fig+leaf+--own+f'],
    'fig broken sto': ['story.txt'],
    'fig stuck sto': ['story.txt'],
    'fig help h': ['here'],
    'fig open ': ['one'],
    'fig open two --': ['--for-two', '--wrap'],
    'fig with any ': ['inner'],
    'fig find ': ['pattern'],
    'fig find a --ex': ['--exec'],
    'fig find a -x tool --ex': [],
    'fig slow ': ['soon'],
  })) {
    it(`offers ${JSON.stringify(words)} for "${line}"`, async () =>
      expect(await offeredFrom(spec, line, { cwd })).to.deep.equal(words));
  }

  it('keeps an answer for its ttl, and for its folder if it says so', async () => {
    const runs = (log) => readFileSync(join(cwd, log), 'utf8').length;
    for (const name of ['keep', 'here', 'stale']) {
      for (const folder of [cwd, cwd, join(cwd, 'below')])
        expect(await offeredFrom(spec, `fig ${name} `, { cwd: folder, env })).to.deep.equal(['kept']);
    }
    expect(['keep.log', 'here.log', 'below/here.log', 'stale.log'].map(runs)).to.deep.equal([1, 1, 1, 2]);
  });

  it('leaves the subcommands that are written out in the table', async () => {
    const { stdout } = await runNode(TABRULE, ['explain', '--from', spec, 'fig help le'], { cwd });
    expect(stdout).to.include('Answered by: the table');
  });

  it('gives php its files, and artisan where that is in the folder', async () => {
    const php = join(ROOT, 'node_modules/@withfig/autocomplete/build/php.js');
    expect(await offeredFrom(php, 'php sto', { cwd })).to.deep.equal(['story.txt']);
    expect(await offeredFrom(php, 'php art', { cwd: folderWith({ artisan: '' }) })).to.deep.equal(['artisan']);
  });

  for (const name of SHELLS) {
    it(`completes generated commands, and the command after an option, in ${name}`, () => {
      const bin = folderWith({ fig: '#!/bin/sh', 'runnable-tool': '#!/bin/sh' });
      return withDefinition(name, spec, { cwd, env: { PATH: `${bin}:${process.env.PATH}` } }, async (shell) => {
        for (const [line, added] of Object.entries({
          'fig plu': 'gin ',
          'fig plugin --pl': 'ug ',
          'fig find a b -x runnable-t': 'ool ',
          'fig find --exec cat sto': 'ry.txt ',
          'fig help --wrap runnable-t': 'ool ',
        }))
          expect(await shell.lineAfterTab(line)).to.equal(line + added);
      });
    });
  }
});
