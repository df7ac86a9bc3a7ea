// Behind a wrapper that spoils a script's call, TAB runs no handler, and the doctor names the cause.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { execa } from 'execa';
import { folderWith, projectWith } from '../support/folders.js';
import { runNode } from '../support/run.js';
import { ALL_SHELLS, withShell } from '../support/shells.js';

const RAN = "() => process.getBuiltinModule('fs').writeFileSync(process.env.HOME + '/ran', '')";
const PROGRAMS = {
  'a dispatcher': `import { arg, dispatcher, fallback, on, option, runCli } from 'tabrule';
    const rules = [on(['pick', arg('bird', () => ['heron'])], ${RAN}), fallback(arg('plugin'), ${RAN})];
    await runCli(dispatcher({ options: [option('-q')] }, rules), { name: 'tool' });`,
  commander: `import { program } from 'commander';
    import { addCompletion } from 'tabrule/commander';
    program.name('tool').option('-q').allowUnknownOption().argument('[words...]').action(${RAN});
    await addCompletion(program);
    program.parse();`,
};
const KEPT = 'PATH="$PATH" HOME="$HOME"';
const WRAPPERS = {
  'passes no variables on': [`env -i ${KEPT} "$main" "$@"`, 'does not pass on the variable COMP_LINE'],
  'puts an option in front': ['test "$1" = complete && set -- -q "$@"; "$main" "$@"', 'words in front of "complete"'],
};

function wrapped(command, source = PROGRAMS['a dispatcher']) {
  const wrapper = `#!/bin/sh\nmain=\${0%/*}/../main.js\n${command}`;
  const project = projectWith({ 'main.js': `#!/usr/bin/env node\n${source}`, 'bin/tool': wrapper }, ['commander']);
  return { PATH: `${project}/bin:${process.env.PATH}` };
}

const doctor = (env, HOME = folderWith()) =>
  execa('tool', ['completion', 'doctor', 'bash'], { env: { ...env, HOME }, reject: false });

for (const [what, [command, cause]] of Object.entries(WRAPPERS)) {
  describe(`a wrapper that ${what}`, () => {
    for (const name of ALL_SHELLS) {
      it(`leaves ${name} its files, and no handler runs`, () =>
        withShell(
          name,
          { name: 'tool', env: wrapped(command), cwd: folderWith({ 'notes.txt': '' }) },
          async (shell) => {
            expect(await shell.lineAfterTab('tool pick no')).to.match(/notes.txt ?$/);
            expect(existsSync(join(shell.home, 'ran'))).to.equal(false);
          },
        ));
    }

    for (const [kind, source] of Object.entries(PROGRAMS)) {
      it(`is named by the doctor of a program on ${kind}`, async () => {
        const home = folderWith();
        expect((await doctor(wrapped(command, source), home)).stdout).to.include(cause);
        expect(existsSync(join(home, 'ran'))).to.equal(false);
      });
    }
  });
}

describe('a wrapper that passes on COMP_LINE alone', () => {
  const command = `env -i ${KEPT} \${COMP_LINE+"COMP_LINE=$COMP_LINE"} "$main" "$@"`;

  for (const name of ALL_SHELLS) {
    it(`completes in ${name}`, () =>
      withShell(name, { name: 'tool', env: wrapped(command) }, async (shell) => {
        expect(await shell.lineAfterTab('tool pick he')).to.equal('tool pick heron ');
      }));
  }

  it('is mentioned by the doctor', async () => {
    expect((await doctor(wrapped(command))).stdout).to.include('ok       the TABRULE_ variables do not arrive');
  });
});

describe('a line with the word complete', () => {
  const main = join(projectWith({ 'main.js': PROGRAMS['a dispatcher'] }), 'main.js');

  for (const [what, args, COMP_LINE] of [
    ['that a person typed', 'complete 3'],
    ['that starts the program which is being completed', '-q other complete --shell=plain --protocol=1', 'other '],
  ]) {
    it(`${what} reaches its handler`, async () => {
      const HOME = folderWith();
      await runNode(main, args.split(' '), { env: { HOME, COMP_LINE } });
      expect(existsSync(join(HOME, 'ran'))).to.equal(true);
    });
  }
});
