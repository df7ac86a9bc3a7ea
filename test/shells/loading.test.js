import { expect } from 'chai';
import { folderWith } from '../support/folders.js';
import { ALL_SHELLS, COMPINIT, exportLine, FARM, IS_OLD_BASH, provide, withShell } from '../support/shells.js';
import { functionLine } from '../support/spelling.js';

const EVAL = 'eval "$(farm completion zsh)"';

describe('loading the script', () => {
  for (const [how, load] of Object.entries({
    'without compinit': EVAL,
    'before compinit': `${EVAL}\n${COMPINIT}`,
    'between two runs of compinit': `${COMPINIT}\n${EVAL}\n${COMPINIT}`,
    twice: `${COMPINIT}\n${EVAL}\n${EVAL}`,
    'from fpath': `mkdir ~/fn; farm completion zsh >~/fn/_farm; fpath=(~/fn $fpath); ${COMPINIT}`,
  })) {
    it(`works in zsh ${how}, from the first TAB`, () =>
      withShell('zsh', { program: FARM, load }, async (shell) => {
        expect(shell.startup).to.equal('');
        expect(await shell.lineAfterTab('farm plant wh')).to.equal('farm plant wheat ');
        expect(await shell.lineAfterTab('farm visit north ')).to.equal('farm visit north north-gate ');
      }));
  }

  it('registers an alias in bash, with its arguments from version 4', () =>
    withShell(
      'bash',
      { program: FARM, load: `alias f=farm fp='farm plant'; eval "$(farm completion bash --alias f --alias fp)"` },
      async (shell) => {
        expect(await shell.lineAfterTab('f pla')).to.equal('f plant ');
        expect(await shell.lineAfterTab('fp wh')).to.equal(IS_OLD_BASH ? 'fp wh' : 'fp wheat ');
      },
    ));

  for (const name of ALL_SHELLS) {
    it(`calls the command as it was typed, in ${name}`, () => {
      const cwd = folderWith({ 'bin/farm': `#!/bin/sh\nHOME=$PWD exec '${FARM}' "$@"`, 'values.json': '["local"]' });
      return withShell(name, { program: FARM, cwd }, async (shell) => {
        provide(shell, ['global']);
        expect(await shell.lineAfterTab('./bin/farm pick ')).to.equal('./bin/farm pick local ');
        expect(await shell.lineAfterTab('farm pick ')).to.equal('farm pick global ');
      });
    });

    const definition = functionLine(name, 'farm', FARM);
    if (definition) {
      it(`calls a function that stands for the program, in ${name}`, () =>
        withShell(name, { name: 'farm', before: definition }, async (shell) => {
          expect(await shell.lineAfterTab('farm visit north ')).to.equal('farm visit north north-gate ');
        }));
    }

    it(`takes no banner for a candidate, in ${name}`, () =>
      withShell(name, { program: FARM, after: exportLine(name, 'FARM_BANNER', '1') }, async (shell) => {
        expect(await shell.lineAfterTab('farm visit north ')).to.equal('farm visit north north-gate ');
      }));
  }
});
