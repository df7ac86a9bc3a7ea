import { join } from 'node:path';
import { expect } from 'chai';
import { repositoryWith, ROOT } from './support/folders.js';
import { runNode } from './support/run.js';
import { SHELLS, withShell } from './support/shells.js';

const example = (name) => join(ROOT, 'examples', name);

describe('examples', () => {
  it('animals runs its menu', async () => {
    expect((await runNode(example('animals.js'), ['select', 'cat', 'give', 'fish'])).stdout).to.equal(
      'The cat eats the fish.\n',
    );
  });

  it('router follows the method and the path', async () => {
    const request = async (...args) => (await runNode(example('router.js'), args)).stdout;
    expect(await request('POST', '/tickets/42/close')).to.equal('loading ticket 42\nticket 42 closed\n');
    expect(await request('GET', '/tickets/42/c')).to.equal('404\ntry GET /tickets/42/comments\n');
  });

  describe('tasks', () => {
    const files = { 'package.json': '{"scripts":{"test:unit":"mocha","test:e2e":"e2e"}}', 'src/': '' };
    let project;
    before(async () => (project = await repositoryWith('feature/login', files)));

    for (const name of SHELLS) {
      it(`completes real branches and scripts in ${name}`, () =>
        withShell(name, { program: example('tasks.js'), cwd: join(project, 'src') }, async (shell) => {
          expect(await shell.argumentsAfterTab('tasks switch feature/l')).to.deep.equal(['switch', 'feature/login']);
          const line = await shell.lineAfterTab('tasks -n run test:u');
          expect(await shell.run(line)).to.equal('["npm","run","test:unit"]');
        }));
    }
  });
});
