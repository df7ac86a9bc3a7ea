import { expect } from 'chai';
import { arg, commandLine, dispatcher, files, on, option, suggest, under } from 'tabrule';
import { folderWith } from '../support/folders.js';
import { offered } from '../support/offered.js';

describe("a provider's get", () => {
  const nothing = () => {};
  const area = option('--area', { short: '-a', value: suggest([]), repeatable: true });
  const echo = ({ get }) => [`[${get(area).join()}]`];
  const nest = arg('nest', echo);
  const tool = dispatcher({ options: [area, option('--near', { value: echo })] }, [
    on(['count', nest], nothing),
    on(['exec', nest, arg('command', commandLine())], nothing),
    under(['pen', nest], [on('clean', { options: [option('--all', { short: '-a' })] }, nothing)]),
    on(['read', arg('path', files({ from: area }))], nothing),
  ]);

  for (const [line, seen] of Object.entries({
    'count ⇥ --area lake': 'lake',
    'count -a bog ⇥ -alake --area="a b"': 'bog,lake,a b',
    'count --near ⇥ x --area lake': 'lake',
    'count ⇥ stray --wrong --area lake --area': 'lake',
    'count ⇥ -- --area lake': '',
    'count ⇥ --area lake; other --area bog': 'lake',
    'count ⇥ --area lake > --area': 'lake',
    'exec ⇥ -a lake ls -a bog': 'lake',
    'pen ⇥ clean -a --area lake': 'lake',
  })) {
    it(`sees "${seen}" in ${line}`, async () => {
      const words = await offered(tool, line);
      expect(words).to.deep.equal([`[${seen}]`]);
    });
  }

  it('gives files() its folder', async () => {
    const cwd = folderWith({ 'src/main.ts': '' });
    expect(await offered(tool, 'read ma⇥ -a src', { cwd })).to.deep.equal(['main.ts']);
  });
});
