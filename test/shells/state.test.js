// TAB leaves the shell as it was.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { folderWith } from '../support/folders.js';
import { FARM, SHELLS, withShell } from '../support/shells.js';

const cwd = folderWith({ 'src/main.ts': '', 'a b.json': '' });

const LINES = [
  'farm harvest -qs spring --',
  'farm harvest --note "a b" wh',
  'farm open src/',
  'farm load a',
  'farm visit north ',
  'farm open $HOME/',
  'farm exec farm pla',
  'farm fault prints c',
  'farm xyzzy',
];

const DUMP = {
  bash: '{ set +o; shopt; trap; complete; alias; bind -v; jobs; : "$COMP_WORDBREAKS"; declare -p; echo last job $! ; ls /dev/fd/; }',
  zsh: '{ setopt; trap; alias; bindkey; jobs; typeset -p; print -l last job $!  ${(k)functions[(I)TRAP*]}; ls /dev/fd/ }',
  fish: 'begin; set -L; bind --user; functions --handlers; jobs; echo "last job $last_pid"; end',
};

/** The script's own variables, the driver's, and those that the shell changes by itself. */
const FLEETING =
  /\b(_tabrule_|_driver_|_lastcomp|_comp_|_=|BASH_(LINENO|CMDS|COMMAND|ARG[CV])|LINENO|HISTCMD|S?RANDOM|SECONDS|EPOCH|TTYIDLE|PS1|PROMPT|prompt|history|CMD_DURATION|status_generation)/;

for (const name of SHELLS) {
  describe(`the state of ${name}`, () => {
    for (const before of ['', "trap 'echo mine' INT"]) {
      it(`is the same after TAB${before && ', with a trap'}`, () =>
        withShell(name, { program: FARM, cwd, before }, async (shell) => {
          const state = async () => {
            await shell.run(`${DUMP[name]} >~/state`);
            const rows = readFileSync(join(shell.home, 'state'), 'utf8').split('\n');
            return rows.filter((row) => !FLEETING.test(row));
          };
          // The shell sets some things up at its first completion of any kind.
          await shell.listingAfterTab('ls ');
          await state();
          const first = await state();
          for (const line of LINES) await shell.listingAfterTab(line);
          expect((await state()).join('\n')).to.equal(first.join('\n'));
        }));
    }

    for (const [who, line] of [
      ['the table', 'farm pla'],
      ['the program', 'farm visit north '],
    ]) {
      it(`lets Ctrl-C drop a line that ${who} completed`, function () {
        // fish loses a Ctrl-C that comes just after it has drawn the line, also with no completion loaded. Pressing twice
        // would hide a script that swallows the first, so it gets a new shell.
        if (name === 'fish') this.retries(3);
        return withShell(name, { program: FARM, cwd }, async (shell) => {
          await shell.prepare(`xtouch ~/kept; ${line}\t`);
          // The driver's own key binding may still be running, and would take the signal.
          shell.type('more');
          await shell.waitFor('more');
          // A shell may drop keys that come while it handles the signal, so the line is repeated and starts with spaces.
          shell.type('\x03');
          const typing = setInterval(() => shell.type(`${' '.repeat(40)}echo do""ne\r`), 300);
          await shell.waitFor(/^done/m).finally(() => clearInterval(typing));
          expect(existsSync(join(shell.home, 'kept'))).to.equal(false);
          expect(shell.terminal.rows.join('\n')).to.not.match(/^farm: |not found|Unknown command/m);
        });
      });

      it(`keeps the last status and argument when ${who} completes`, () =>
        withShell(name, { program: FARM, cwd }, async (shell) => {
          const [shown, wanted] = name === 'fish' ? ['$status', '<1>'] : ['$?,$_', '<1,kept>'];
          await shell.prepare();
          shell.type('false kept\r');
          shell.type(`echo "<${shown}>"; ${line}\t\r`);
          expect(await shell.waitFor(/^<.*>/m)).to.include(wanted);
        }));
    }
  });
}
