import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { folderWith } from '../support/folders.js';
import { learnFrom, learnScreens } from '../support/learning.js';
import { eventually, expectNoneLeft, SLEEP } from '../support/processes.js';
import { runNode, TABRULE } from '../support/run.js';
import { SHELLS, withDefinition } from '../support/shells.js';

const HELP = 'echo "  --all  All of it"';
const tool = (code) => folderWith({ tool: `#!/bin/sh\n${code}\n` });

describe('a program that is being learnt', () => {
  it('has no input, no colour and no pager, and writes only to folders that are thrown away', async () => {
    const [HOME, TMPDIR, LOG] = [folderWith(), folderWith(), join(folderWith(), 'log')];
    const code = `touch here ~/there "\${XDG_CONFIG_HOME:-$HOME}/too"; echo "$CI $NO_COLOR $PAGER [$(cat)]" > "$LOG"; ${HELP}`;
    const { exitCode, cwd } = await learnFrom(tool(code), { HOME, XDG_CONFIG_HOME: HOME, TMPDIR, LOG });
    expect(exitCode).to.equal(0);
    expect(readFileSync(LOG, 'utf8')).to.equal('true 1 cat []\n');
    expect([HOME, TMPDIR, cwd].flatMap((it) => readdirSync(it))).to.deep.equal(['notes.txt']);
  });

  it("is found by a version manager's shim that looks in the home", async () => {
    const HOME = folderWith({
      '.manager/shims/tool': '#!/bin/sh\nexec "$HOME/.manager/1.0/tool" "$@"',
      '.manager/1.0/tool': `#!/bin/sh\n${HELP}`,
    });
    expect(await (await learnFrom(join(HOME, '.manager/shims'), { HOME })).offers('--')).to.deep.equal(['--all']);
    expect(readdirSync(join(HOME, '.manager'))).to.have.length(2);
  });

  it('leaves no child behind', async () => {
    expect(await learnFrom(tool(`(${SLEEP}) & ${HELP}`))).to.include({ exitCode: 0 });
    await expectNoneLeft();
  });

  it('is ended at Ctrl-C', async () => {
    const TMPDIR = folderWith();
    const learning = runNode(TABRULE, ['learn', join(tool(SLEEP), 'tool')], { env: { TMPDIR } });
    await eventually((all) => all.length);
    learning.kill('SIGINT');
    expect(await learning).to.include({ exitCode: 130, stdout: '' });
    await expectNoneLeft();
    expect(readdirSync(TMPDIR)).to.deep.equal([]);
  });

  it('is ended when it prints without end', async () => {
    expect(await (await learnFrom(tool(`${HELP}; yes`))).offers('--')).to.deep.equal(['--all']);
  });

  for (const [what, folder, message] of [
    ['is missing', folderWith(), 'tool: no such program on PATH'],
    ['hangs', tool(SLEEP), '"tool --help" did not end within 15 seconds'],
    ['prints nothing', tool('true'), '"tool --help" shows no option and no command. It printed nothing'],
    ['prints no help', tool('echo Broken >&2'), 'shows no option and no command. It printed: Broken'],
  ]) {
    it(`gives an error if it ${what}`, async () => {
      const result = await learnFrom(folder);
      expect(result).to.include({ exitCode: 2, stdout: '' }).and.have.property('stderr').include(message);
      await expectNoneLeft();
    });
  }
});

for (const name of SHELLS) {
  describe(`help text in ${name}`, () => {
    it('stays text', async () => {
      const text = `$(touch ran) (touch ran) '; touch ran; ' "x": {y} #z`;
      const screen = `Options:\n  --one  ${text}\x1b]0;title\x07\n  --other <$(touch ran)|b>  Second`;
      const { file, data } = await learnScreens({ '--help': screen });
      expect(data.options[0].description).to.equal(text);
      const cwd = folderWith();
      const listing = await withDefinition(name, file, { cwd }, (shell) => shell.listingAfterTab('tool --o'));
      expect(listing).to.include('$(touch ran)');
      expect(readdirSync(cwd)).to.deep.equal([]);
    });
  });
}
