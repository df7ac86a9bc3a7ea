import { join } from 'node:path';
import { expect } from 'chai';
import { projectWith } from '../support/folders.js';
import { plainReply, runNode, TABRULE } from '../support/run.js';
import { SHELLS, withShell } from '../support/shells.js';

const cwd = projectWith({
  'zoo.js': `#!/usr/bin/env node
    import { arg, dispatcher, on, option, runCli, under } from 'tabrule';
    const act = () => {};
    const pen = (description) => arg('pen', [{ value: 'north', description }]);
    await runCli(dispatcher([
      on(['db', 'migrate'], { description: 'Migrate.' }, act),
      on(['db', 'seed'], { description: 'Seed' }, act),
      on(['db', 'sow'], { description: 'Seed' }, act),
      under('dock', { description: 'Moor boats', details: 'Mind the tide.', options: [option('--wet')] }, [on('tie', { description: 'Tie one' }, act)]),
      under('dock', { description: 'Load boats' }, [on('fill', { description: 'Fill one' }, act)]),
      on(['see', pen('Cold')], act),
      on(['see', pen('Windy'), 'now'], act),
    ]), { name: 'zoo' });`,
  'lines.txt': '# tabrule snapshot 2\n\nzoo d⇥\n  - db  # Migrate.\n  - dock  # Moor boats\n',
});
const program = join(cwd, 'zoo.js');

describe('a word with which several rules start', () => {
  const help = async (word) => (await runNode(program, [word, '--help'], { env: { COLUMNS: '' } })).stdout;

  it('has each description beside its form in help', async () => {
    expect(await help('db')).to.include('\n\nForms:\n  db migrate  Migrate.\n  db seed     Seed\n');
  });

  it('has what each of its groups says in help', async () => {
    expect(await help('dock'))
      .to.include('\n\nMoor boats\nLoad boats\n\nMind the tide.\n\nForms:\n  dock tie   Tie one\n')
      .and.not.include('Inherited');
  });

  for (const line of ['zoo d', 'zoo help d']) {
    it(`has each description once at "${line}"`, async () => {
      expect(await plainReply(program, line)).to.deep.equal(['db\tMigrate; Seed', 'dock\tMoor boats; Load boats']);
    });
  }

  it('has the first description if it is a value', async () => {
    expect(await plainReply(program, 'zoo see n')).to.deep.equal(['north\tCold']);
  });

  for (const name of SHELLS) {
    it(`has them all in the listing of ${name}`, () =>
      withShell(name, { program }, async (shell) => {
        expect(String(await shell.listingAfterTab('zoo d'))).to.include('Moor boats; Load boats');
      }));
  }

  it('still passes a snapshot that holds the first description', async () => {
    const { stdout, stderr, exitCode } = await runNode(TABRULE, ['snapshot', 'zoo.js', 'lines.txt', '--check'], {
      cwd,
    });
    expect(exitCode, stdout + stderr).to.equal(0);
  });
});
