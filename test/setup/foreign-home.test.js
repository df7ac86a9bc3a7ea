// root has kept a user's HOME, as under sudo on macOS. It leaves nothing there.
import { chownSync, readdirSync, readFileSync } from 'node:fs';
import { expect } from 'chai';
import { folderWith } from '../support/folders.js';
import { plainReply, runNode, TABRULE } from '../support/run.js';
import { SERVICE } from '../support/service.js';
import { SHELLS } from '../support/shells.js';
import { plain, userWhoInstalled } from '../support/tool.js';

/** Gives the variables under which a program is root, and the home another user's. Only real root can give one away. */
function foreign(HOME) {
  if (process.getuid() === 0) chownSync(HOME, 4321, 4321);
  const root = `${folderWith({ 'root.cjs': 'process.getuid = () => 0;' })}/root.cjs`;
  return { HOME, NODE_OPTIONS: `--require ${root}`, XDG_CACHE_HOME: '', XDG_DATA_HOME: '', XDG_CONFIG_HOME: '' };
}

describe("root with a user's HOME", () => {
  for (const [file, words] of [
    [SERVICE, 'completion install bash'],
    [SERVICE, 'completion doctor fish'],
    [TABRULE, 'add node --shell bash'],
  ]) {
    it(`is refused "${words}", with the cause`, async () => {
      const home = folderWith({ starts: '' });
      const { stderr, exitCode } = await runNode(file, words.split(' '), { env: foreign(home) });
      expect(stderr).to.include(`this runs as root, but HOME is ${home}`).and.to.include('sudo -H');
      expect(exitCode).to.be.above(0);
      expect(readdirSync(home)).to.deep.equal(['starts']);
    });
  }

  it('gets a cached answer, which is not stored', async () => {
    const home = folderWith({ starts: '', 'values.json': '["heron"]' });
    expect(await plainReply(SERVICE, 'service app ', { env: foreign(home) })).to.deep.equal(['heron']);
    expect(readdirSync(home)).to.deep.equal(['starts', 'values.json']);
  });

  it('leaves no dump of zsh', async () => {
    const user = await userWhoInstalled('zsh', { inHome: { '.zshrc': '' } });
    foreign(user.home);
    await user.inShell('zsh', async (shell) =>
      expect(await shell.tab('tool se')).to.deep.equal({ word: 'select', starts: 0 }),
    );
    // For anyone else the home is still their own.
    expect(readdirSync(user.home).includes('.zcompdump-tabrule')).to.equal(process.getuid() !== 0);
  });

  for (const name of SHELLS) {
    it(`does not write the script of ${name} again`, async () => {
      const user = await userWhoInstalled(name);
      const text = readFileSync(user.script, 'utf8');
      user.env.NODE_OPTIONS = foreign(user.home).NODE_OPTIONS;
      user.upgrade(plain('send'));
      await user.inShell(name, async (shell) =>
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 1 }),
      );
      expect(readFileSync(user.script, 'utf8')).to.equal(text);
    });
  }
});
