// What TAB starts has no terminal, so a password cannot be asked for, and then be typed onto the command line.
import { expect } from 'chai';
import { commandsWithout } from '../support/folders.js';
import { eventually, expectNoneLeft, SLEEP } from '../support/processes.js';
import { ALL_SHELLS, FARM, SHELLS, withShell } from '../support/shells.js';

const ASKS = 'printf Password: >/dev/tty && read word </dev/tty; echo unasked';

for (const name of ALL_SHELLS) {
  describe(`a child in ${name}`, () => {
    for (const [machine, missing] of Object.entries({ 'as it is': [], 'without setsid': ['setsid'] })) {
      it(`cannot ask on the terminal, on this machine ${machine}`, () => {
        const env = { FARM_CHILD: `(${ASKS}) | tail -n 1 | tr -d '\\n'`, PATH: commandsWithout(...missing) };
        return withShell(name, { program: FARM, env }, async (shell) => {
          for (const provider of ['output', 'blocks']) {
            expect(await shell.lineAfterTab(`farm fault ${provider} u`)).to.equal(`farm fault ${provider} unasked `);
          }
          expect(shell.terminal.written).to.not.include('Password');
        });
      });
    }

    for (const missing of [['setsid'], ['setsid', 'perl']]) {
      it(`is ended at the deadline without ${missing.join(' or ')}`, () => {
        const env = { FARM_CHILD: SLEEP, FARM_DEADLINE: '0.3', PATH: commandsWithout(...missing) };
        return withShell(name, { program: FARM, env }, async (shell) => {
          for (const provider of ['output', 'blocks']) {
            expect(await shell.lineAfterTab(`farm fault ${provider} qq`)).to.equal(`farm fault ${provider} qq`);
            await expectNoneLeft();
          }
        });
      });
    }

    if (!SHELLS.includes(name)) return;
    it('is ended by Ctrl-C without setsid', () => {
      const env = { FARM_CHILD: SLEEP, FARM_DEADLINE: '500', PATH: commandsWithout('setsid') };
      return withShell(name, { program: FARM, env }, async (shell) => {
        await shell.prepare('farm fault output x');
        shell.type('\t');
        expect(await eventually((all) => all.length)).to.not.deep.equal([]);
        shell.type('\x03');
        await expectNoneLeft();
      });
    });
  });
}
