import { appendFileSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { folderWith, plant } from '../support/folders.js';
import { printing } from '../support/learning.js';
import { runNode, TABRULE } from '../support/run.js';
import { SHELLS, withShell, wordsOf } from '../support/shells.js';
import { SCREENS } from './screens.js';

const DEFINITION = '.local/share/tabrule/learnt/tool.yaml';

/** A home, and a PATH with `tool`. The log has a line for each start of it, or of Node. */
function user(files = {}) {
  const home = folderWith(files);
  const bin = folderWith({
    tool: printing(SCREENS.cobra),
    tabrule: { link: TABRULE },
    'count.cjs': "require('fs').appendFileSync(process.env.LOG, 'node\\n');",
    log: '',
  });
  const env = { HOME: home, PATH: `${bin}:${process.env.PATH}`, LOG: join(bin, 'log') };
  return {
    home,
    upgrade: (screens = SCREENS.click) => plant(bin, { tool: printing(screens) }),
    uninstall: () => rmSync(join(bin, 'tool')),
    read: (file) => readFileSync(join(home, file), 'utf8'),
    log: () => readFileSync(env.LOG, 'utf8'),
    tabrule: (words) => runNode(TABRULE, words.split(' '), { env, extendEnv: false, all: true }),
    inShell: (name, action) =>
      withShell(
        name,
        { home, cwd: folderWith({ 'notes.txt': '' }), env: { ...env, NODE_OPTIONS: `--require ${bin}/count.cjs` } },
        action,
      ),
  };
}

for (const name of SHELLS) {
  describe(`tabrule add in ${name}`, () => {
    it('gives completion that starts neither Node nor the program', async () => {
      const { tabrule, inShell, log } = user({ '.local/share/fish/generated_completions/': '' });
      expect(await tabrule(`add tool --shell ${name}`)).to.include({ exitCode: 0 });
      const before = log();
      await inShell(name, async (shell) => {
        expect(await shell.lineAfterTab('tool cr')).to.equal('tool crew ');
        expect(await shell.lineAfterTab('tool --unknown crew hire --ra')).to.match(/ --rank ?$/);
        expect(await shell.lineAfterTab('tool crew hire --rank n')).to.equal('tool crew hire --rank notes.txt ');
        expect(wordsOf(await shell.listingAfterTab('tool crew hire --rank '))).to.have.members(['cook', 'mate']);
        expect(await shell.lineAfterTab('tool n')).to.equal('tool notes.txt ');
        expect(await shell.lineAfterTab('tool plugin -x n')).to.equal('tool plugin -x notes.txt ');
      });
      expect(log()).to.equal(before);
    });

    it('is undone by remove', async () => {
      const { tabrule, home, read } = user({ '.bashrc': '# mine\n' });
      expect(await tabrule(`add tool --shell ${name} --alias t`)).to.include({ exitCode: 0 });
      expect(await tabrule('remove tool')).to.include({ exitCode: 0 });
      expect(readdirSync(home, { recursive: true })).to.deep.equal(['.bashrc']);
      expect(read('.bashrc')).to.equal('# mine\n');
    });
  });
}

describe('tabrule add', () => {
  it('lists a program that has changed, and learns it again', async () => {
    const { tabrule, upgrade, uninstall, inShell } = user();
    await tabrule('add tool --shell bash');
    expect((await tabrule('list')).stdout).to.equal(`tool  bash  current  ~/${DEFINITION}\n`);
    expect((await tabrule('add')).stdout).to.equal('No program has changed.\n');
    upgrade();
    expect((await tabrule('list')).stdout).to.include('tool  bash  changed');
    await tabrule('add');
    expect(await inShell('bash', (shell) => shell.lineAfterTab('tool f'))).to.equal('tool feed ');
    expect((await tabrule('list')).stdout).to.include('current');
    uninstall();
    expect((await tabrule('list')).stdout).to.include('missing');
  });

  it('uses an edit, and keeps it through add and remove', async () => {
    const { tabrule, upgrade, home, read, inShell } = user();
    await tabrule('add tool --shell bash');
    appendFileSync(join(home, DEFINITION), '  - { name: mine }\n');
    const edited = read(DEFINITION);
    expect(await inShell('bash', (shell) => shell.lineAfterTab('tool m'))).to.equal('tool mine ');
    upgrade();
    expect((await tabrule('add')).stdout).to.include('has been edited, so it stays');
    expect((await tabrule('remove tool')).stdout).to.include('has been edited, so it stays');
    await tabrule('add tool --shell bash');
    expect(read(DEFINITION)).to.equal(edited);
    await tabrule('add tool --shell bash --force');
    expect(read(`${DEFINITION}.edited`)).to.equal(edited);
    expect(read(DEFINITION)).to.include('name: feed');
  });

  it("refuses a program that has the shell's completion or its own, unless forced", async () => {
    const { tabrule, upgrade } = user({ '.bashrc': 'complete -W "a b" tool\n' });
    expect((await tabrule('add tool --shell bash')).stderr).to.include('tool has completion already: bash has one');
    upgrade({ '--help': 'Commands:\n  completion  Print a script' });
    expect((await tabrule('add tool --shell fish')).stderr).to.include('its own, from "tool completion"');
    expect(await tabrule('add tool --shell fish --force')).to.include({ exitCode: 0 });
  });

  it('writes nothing in a dry run or for a program that it cannot learn, and goes on with the others', async () => {
    const { tabrule, upgrade, home } = user();
    expect((await tabrule('add tool --shell bash --dry-run')).stdout).to.include(`Would write ~/${DEFINITION}`);
    upgrade({});
    expect(await tabrule('add tool --shell bash')).to.include({ exitCode: 1 });
    expect(readdirSync(home)).to.deep.equal([]);
    upgrade();
    expect(await tabrule('add no-such-tool tool --shell bash')).to.include({ exitCode: 1 });
    expect((await tabrule('list')).stdout).to.match(/^tool /);
  });

  it('completes the names of programs, and after remove those that were added', async () => {
    const { tabrule, inShell } = user();
    await tabrule('add tool --shell bash');
    await inShell('bash', async (shell) => {
      await shell.run('eval "$(tabrule completion bash)"');
      expect(await shell.lineAfterTab('tabrule add tabrul')).to.equal('tabrule add tabrule ');
      expect(await shell.lineAfterTab('tabrule remove ')).to.equal('tabrule remove tool ');
    });
  });
});
