// Words made of parts, and their neighbours, need no start of the program.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { projectWith } from '../support/folders.js';
import { SHELLS, useShell } from '../support/shells.js';

const cwd = projectWith({
  'notes.txt': '',
  'notes.md': '',
  'tool.js': `#!/usr/bin/env node
    import { appendFileSync } from 'node:fs';
    import { anyOf, arg, dispatcher, files, list, many, on, option, output, pair, runCli } from 'tabrule';
    appendFileSync(process.env.HOME + '/starts', '.');
    const act = () => {};
    const lines = (...words) => output('printf', ['%s\\n', ...words]);
    const crowd = Array.from({ length: 3000 }, (_, at) => option('--inner-' + at, { hidden: true, value: ['on'] }));
    await runCli(dispatcher([
      on(['get', arg('kind', lines('pods'))], act),
      on(['get', arg('target', pair({ pod: lines('web', 'worker') }, '/'))], act),
      on(['tag', arg('labels', list(pair({ tier: ['back', 'base'], zone: ['east'] })))], act),
      on(['set', many(arg('setting', anyOf(['reset'], pair({ mode: ['fast', 'fair'] }, '::'))))], act),
      on(['sort', arg('keys', list(['name', 'age']))], act),
      on(['read', arg('paths', list(files()))], act),
      on(['wait', arg('time', /^\\d+s$/), 'quietly'], act),
      on('build', { options: [option('--watch'), ...crowd] }, act),
      on(/^sleep \\d+$/, act),
    ]), { name: 'tool' });`,
});

for (const name of SHELLS) {
  describe(`the table in ${name}`, () => {
    const shell = useShell(name, { program: join(cwd, 'tool.js'), cwd });
    const after = async (line) => {
      const { size } = statSync(join(shell.home, 'starts'));
      const words = await shell.argumentsAfterTab(`tool ${line}`, 'Z');
      return [words.slice(line.split(' ').length - 1).join(' '), statSync(join(shell.home, 'starts')).size - size];
    };

    for (const [line, end] of Object.entries({
      'get pod/wo': 'pod/worker Z',
      'tag zone=east,ti': 'zone=east,tier=Z',
      'tag tier=back,tier=b': 'tier=back,tier=baseZ',
      'set mode::fast mode::f': 'mode::fair Z',
      'set mode::fast r': 'reset Z',
      'sort n': 'nameZ',
      'sort name,': 'name,age Z',
      'read notes.md,note': 'notes.md,notes.txtZ',
      'wait soon q': 'quietly Z',
      'build --wa': '--watch Z',
    })) {
      it(`answers "${line}"`, async () => expect(await after(line)).to.deep.equal([end, 0]));
    }

    it('leaves one of a crowd of hidden options to the program', async () => {
      expect(await after('build --inner-7 o')).to.deep.equal(['on Z', 1]);
      expect(await after('build --inner-7=o')).to.deep.equal(['--inner-7=on Z', 1]);
    });
  });
}
