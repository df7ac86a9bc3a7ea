// What the user chose at `install` stays, and what is not tabrule's is left alone.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { plant } from '../support/folders.js';
import { Home } from '../support/home.js';
import { installed, plain } from '../support/installed.js';
import { SHELLS } from '../support/shells.js';

const described = (word) => plain(word, "[on('seek', { description: 'Look about' }, () => {})]");

for (const name of SHELLS) {
  describe(`the choices of an install in ${name}`, () => {
    for (const how of ['a later install', 'a renewal']) {
      it(`are kept by ${how}`, async () => {
        const flags = ['--no-descriptions', '--alias', 't'];
        const { inShell, upgrade, completion, script } = await installed(name, { source: described('select'), flags });
        flags.length = 0;
        upgrade(described('send'));
        if (how === 'a renewal') await inShell((tab) => tab('tool se'));
        else await completion('install');
        await inShell(async (tab, shell) => {
          expect(await tab('t sen')).to.deep.equal({ word: 'send', starts: 0 });
          expect(await shell.listingAfterTab('tool se'))
            .to.include('seek')
            .and.not.include('Look about');
        });
        expect(readFileSync(script, 'utf8')).not.to.include('Look about');
      });
    }
  });

  describe(`an upgrade that changes only package.json, in ${name}`, () => {
    it('is noticed in an open shell and in a new one', async () => {
      const manifest = (word) => ({ 'package.json': JSON.stringify({ type: 'module', word }) });
      const word =
        "JSON.parse(process.getBuiltinModule('fs').readFileSync(new URL('package.json', import.meta.url))).word";
      const source = plain('other', `[on(${word}, () => {})]`);
      const { inShell, copy } = await installed(name, { source, files: manifest('select') });
      await inShell(async (tab) => {
        expect(await tab('tool se')).to.deep.equal({ word: 'select', starts: 0 });
        plant(copy, manifest('send'));
        expect(await tab('tool se')).to.deep.equal({ word: 'send', starts: 2 });
      });
      plant(copy, manifest('seal'));
      await inShell(async (tab) => expect(await tab('tool se')).to.deep.equal({ word: 'seal', starts: 2 }));
    });
  });
}

describe('install and uninstall', () => {
  it("leave another's file where a loader would stand, and write no script", async () => {
    const file = '.config/fish/completions/tool.fish';
    const home = new Home({ [file]: 'complete -c tool -a mine' });
    expect((await home.completion('install fish')).stderr).to.include('not written by tabrule');
    expect((await home.completion('uninstall fish')).stdout).to.include('not written by tabrule');
    expect([home.read(file), home.read('.local/share/tabrule/fish/tool.fish')]).to.deep.equal([
      'complete -c tool -a mine',
      undefined,
    ]);
  });

  it('take away the dump that the scripts have made, with the last of them', async () => {
    const home = new Home({ '.zshrc': '' });
    for (const name of ['tool', 'other']) await home.completion('install zsh', name);
    await home.firstTab('zsh');
    const hasDump = () => existsSync(join(home.path, '.zcompdump-tabrule'));
    await home.completion('uninstall zsh', 'tool');
    expect(hasDump()).to.equal(true);
    await home.completion('uninstall zsh', 'other');
    expect(hasDump()).to.equal(false);
  });

  it('leave a dump in a dry run, and one that does not name the program', async () => {
    const home = new Home({ '.zshrc': 'fpath+=~/fn; autoload -Uz compinit; compinit -u' });
    const hasDump = () => existsSync(join(home.path, '.zcompdump'));
    await home.completion('install zsh');
    await home.completion('uninstall zsh --dry-run');
    expect(hasDump()).to.equal(true);
    expect(home.read('fn/_tool')).to.match(/^#compdef/);
    plant(home.path, { '.zcompdump': "'other' '_other'" });
    await home.completion('uninstall zsh');
    expect([hasDump(), home.read('fn/_tool')]).to.deep.equal([true, undefined]);
  });
});
