// What the user chose at `install` stays, and what is not tabrule's is left alone.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { plant } from '../support/folders.js';
import { SHELLS } from '../support/shells.js';
import { plain, userWhoInstalled, userWithTool } from '../support/tool.js';

const described = (word) => plain(word, "[on('seek', { description: 'Look about' }, () => {})]");

for (const name of SHELLS) {
  describe(`the choices of an install in ${name}`, () => {
    for (const how of ['a later install', 'a renewal']) {
      it(`are kept by ${how}`, async () => {
        const flags = ['--no-descriptions', '--alias', 't'];
        const user = await userWhoInstalled(name, { source: described('select'), flags });
        flags.length = 0;
        user.upgrade(described('send'));
        if (how === 'a renewal') await user.inShell(name, (shell) => shell.tab('tool se'));
        else await user.setup('install');
        await user.inShell(name, async (shell) => {
          expect(await shell.tab('t sen')).to.deep.equal({ word: 'send', starts: 0 });
          expect(await shell.listingAfterTab('tool se'))
            .to.include('seek')
            .and.not.include('Look about');
        });
        expect(readFileSync(user.script, 'utf8')).not.to.include('Look about');
      });
    }
  });

  describe(`an upgrade that changes only package.json, in ${name}`, () => {
    it('is noticed in an open shell and in a new one', async () => {
      const manifest = (word) => ({ 'package.json': JSON.stringify({ type: 'module', word }) });
      const word =
        "JSON.parse(process.getBuiltinModule('fs').readFileSync(new URL('package.json', import.meta.url))).word";
      const source = plain('other', `[on(${word}, () => {})]`);
      const user = await userWhoInstalled(name, { source, files: manifest('select') });
      await user.inShell(name, async (shell) => {
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'select', starts: 0 });
        plant(user.project, manifest('send'));
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 2 });
      });
      plant(user.project, manifest('seal'));
      await user.inShell(name, async (shell) =>
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'seal', starts: 2 }),
      );
    });
  });
}

describe('install and uninstall', () => {
  it("leave another's file where a loader would stand, and write no script", async () => {
    const file = '.config/fish/completions/tool.fish';
    const user = userWithTool({ [file]: 'complete -c tool -a mine' });
    expect((await user.completion('install fish')).stderr).to.include('not written by tabrule');
    expect((await user.completion('uninstall fish')).stdout).to.include('not written by tabrule');
    expect([user.readIfAny(file), user.readIfAny('.local/share/tabrule/fish/tool.fish')]).to.deep.equal([
      'complete -c tool -a mine',
      undefined,
    ]);
  });

  it('take away the dump that the scripts have made, with the last of them', async () => {
    const user = userWithTool({ '.zshrc': '' });
    for (const name of ['tool', 'other']) await user.completion('install zsh', name);
    await user.firstTab('zsh');
    const hasDump = () => existsSync(join(user.home, '.zcompdump-tabrule'));
    await user.completion('uninstall zsh', 'tool');
    expect(hasDump()).to.equal(true);
    await user.completion('uninstall zsh', 'other');
    expect(hasDump()).to.equal(false);
  });

  it('leave a dump in a dry run, and one that does not name the program', async () => {
    const user = userWithTool({ '.zshrc': 'fpath+=~/fn; autoload -Uz compinit; compinit -u' });
    const hasDump = () => existsSync(join(user.home, '.zcompdump'));
    await user.completion('install zsh');
    await user.completion('uninstall zsh --dry-run');
    expect(hasDump()).to.equal(true);
    expect(user.read('fn/_tool')).to.match(/^#compdef/);
    plant(user.home, { '.zcompdump': "'other' '_other'" });
    await user.completion('uninstall zsh');
    expect([hasDump(), user.readIfAny('fn/_tool')]).to.deep.equal([true, undefined]);
  });
});
