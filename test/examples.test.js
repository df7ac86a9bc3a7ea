import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { transformSync } from 'esbuild';
import { typeErrors } from './support/compile.js';
import { folderWith, projectWith, repositoryWith, ROOT } from './support/folders.js';
import { plainReply, runNode } from './support/run.js';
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

  describe('ship', () => {
    const { code } = transformSync(readFileSync(example('ship.ts'), 'utf8'), { loader: 'ts' });
    const ship = join(projectWith({ 'ship.js': code }), 'ship.js');

    it('compiles as strict TypeScript', () => expect(typeErrors([example('ship.ts')])).to.equal(''));

    it('makes a plan from its line and its variables', async () => {
      const line = 'deploy api --regions eu us --between 2 5 --no-cache --hook https://example.test/a';
      const { stdout } = await runNode(ship, line.split(' '), { env: { SHIP_STAGE: 'prod', SHIP_TOKEN: 't' } });
      expect(JSON.parse(stdout)).to.deep.equal({
        services: ['api'],
        stage: 'prod',
        replicas: 'auto',
        hours: [2, 5],
        regions: ['eu', 'us'],
        cache: false,
        hook: 'example.test',
      });
    });

    it('completes the services that are left', async () => {
      expect(await plainReply(ship, 'ship deploy -s prod api ')).to.deep.equal(['web']);
    });
  });

  it('pods completes the pods of a namespace, and runs a plugin', async () => {
    const cwd = folderWith({
      'cluster/default/web': '',
      'cluster/prod/db': '',
      'bin/pods-top': '#!/bin/sh\necho "$@"',
    });
    const reply = (line) => plainReply(example('pods.js'), line, { cwd });
    expect([await reply('pods label '), await reply('pods -n prod rollout restart ')]).to.deep.equal([['web'], ['db']]);
    const env = { PATH: `${cwd}/bin:${process.env.PATH}` };
    expect((await runNode(example('pods.js'), ['top', '--all'], { cwd, env })).stdout).to.equal('--all\n');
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
