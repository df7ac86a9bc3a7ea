import { join } from 'node:path';
import { expect } from 'chai';
import { cached, files } from 'tabrule';
import { projectWith } from '../support/folders.js';
import { runNode } from '../support/run.js';

describe('runCli with argv', () => {
  const program = join(
    projectWith({
      'zoo.js': `import { dispatcher, on, runCli } from 'tabrule';
        await runCli(dispatcher([on('feed', () => {})]), { name: 'zoo', argv: process.env.LINE.split(' ') });
        console.error('returned');`,
    }),
    'zoo.js',
  );

  it('returns after a command, and exits after completion', async () => {
    expect(await runNode(program, [], { env: { LINE: 'feed' } })).to.include({ stderr: 'returned\n' });
    expect(await runNode(program, [], { env: { LINE: 'completion fish' } })).to.include({ stderr: '', exitCode: 0 });
  });
});

describe('a setting that a source cannot do without', () => {
  it('throws if it is wrong', () => {
    expect(() => files({ extensions: 'json' })).to.throw('extensions must be an array');
    expect(() => cached(() => [], {})).to.throw('{ seconds }');
  });
});
