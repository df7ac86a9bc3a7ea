import { expect } from 'chai';
import { arg, directories, dispatcher, files, on, option } from 'tabrule';
import { folderWith } from '../support/folders.js';
import { offered } from '../support/offered.js';

describe('paths by name, or from another folder', () => {
  const cwd = folderWith({ 'Dockerfile.dev': '', 'Do.txt': '', 'a.json': '', 'src/main.ts': '', 'src/lib/x.ts': '' });
  const base = option('--in', { short: '-C', value: directories() });
  const root = arg('root', directories());
  const nothing = () => {};
  const tool = dispatcher([
    on(['image', arg('path', files({ names: ['Dockerfile*'], extensions: ['json'] }))], nothing),
    on(['fixed', arg('path', files({ from: 'src' }))], nothing),
    on(['read', arg('path', files({ from: base }))], { options: [base] }, nothing),
    on(['enter', root, arg('path', directories({ from: root }))], nothing),
  ]);

  for (const [line, words] of Object.entries({
    'image ': ['Dockerfile.dev', 'a.json', 'src/'],
    'fixed ': ['lib/', 'main.ts'],
    'fixed lib/': ['lib/x.ts'],
    'read a': ['a.json'],
    'read -C src m': ['main.ts'],
    'read -C nowhere ': [],
    'enter src ': ['lib/'],
  })) {
    it(`offers ${JSON.stringify(words)} for "${line}"`, async () => {
      expect(await offered(tool, line, { cwd })).to.have.members(words);
    });
  }

  it('follows an absolute path, as the folder or as the word', async () => {
    expect(await offered(tool, `read -C ${cwd}/src m`, { cwd: folderWith() })).to.deep.equal(['main.ts']);
    expect(await offered(tool, `fixed ${cwd}/a`, { cwd })).to.deep.equal([`${cwd}/a.json`]);
  });
});
