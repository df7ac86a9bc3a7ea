import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { ROOT } from '../support/folders.js';
import { runNode } from '../support/run.js';
import { ALL_SHELLS } from '../support/shells.js';

const print = async (shell, env) =>
  (await runNode(join(ROOT, 'examples/animals.js'), ['completion', shell], { env })).stdout;

/** The names and the table. The code after them is that of completions/, and the stamp changes with it. */
function generatedPart(script) {
  const start = script.search(/^.*__names\b/m);
  const length = script.slice(start).search(/^(function |def |\S*\(\) [{(])/m);
  return script.slice(start, start + length);
}

describe('generated scripts', () => {
  for (const shell of ALL_SHELLS) {
    it(`for ${shell} hold the data of their snapshot (UPDATE_SCRIPTS=1 rewrites it)`, async () => {
      const snapshot = join(ROOT, 'test/shells/snapshots', `animals.${shell}`);
      const script = generatedPart(await print(shell));
      if (process.env.UPDATE_SCRIPTS) writeFileSync(snapshot, script);
      expect(script).to.equal(readFileSync(snapshot, 'utf8'));
    });

    it(`for ${shell} do not depend on the machine`, async () => {
      const script = await print(shell, { HOME: '/elsewhere', SHELL: '/bin/tcsh', LC_ALL: 'tr_TR.UTF-8' });
      expect(script)
        .to.equal(await print(shell))
        .and.not.include(ROOT)
        .and.not.include('\r');
    });
  }
});
