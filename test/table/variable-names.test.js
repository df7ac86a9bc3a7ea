// Nothing but a variable's name reaches a script.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { folderWith } from '../support/folders.js';
import { SHELLS, withDefinition } from '../support/shells.js';

const command = (name, env) => `  - name: ${name}
    options: [{ name: --site, value: any, env: '${env}', default: home }]
    arguments: [{ name: pot, value: { output: [echo, { option: --site }] } }]`;
const KILN = `version: 1\nname: kiln\ncommands:\n${command('dashed', 'KILN-SITE')}\n${command('code', 'a[$(>ran)]')}`;

for (const name of SHELLS) {
  describe(`an env that is no variable's name, in ${name}`, () => {
    it('is left to the program', () => {
      const cwd = folderWith({ 'kiln.yaml': KILN });
      return withDefinition(name, join(cwd, 'kiln.yaml'), { cwd }, async (shell) => {
        expect(
          await shell.run(`tabrule completion ${name} --from kiln.yaml 2>/dev/null | grep -c -e KILN-SITE -e '>ran'`),
        ).to.match(/^0\s*$/);
        expect(await shell.lineAfterTab('kiln dashed h')).to.equal('kiln dashed home ');
        expect(await shell.lineAfterTab('kiln code h')).to.equal('kiln code home ');
        expect(existsSync(join(cwd, 'ran'))).to.equal(false);
      });
    });
  });
}
