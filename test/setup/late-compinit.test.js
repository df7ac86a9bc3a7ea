// zsh plugin managers run compinit after the first prompt, and one that reads its dump forgets every compdef.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { spawn } from '@lydell/node-pty';
import { expect } from 'chai';
import { plant, ROOT } from '../support/folders.js';
import { DEFERRALS, lateCompinit, PLUGIN } from '../support/late-compinit.js';
import { userWithTool } from '../support/tool.js';

const EVAL = 'eval "$(tool completion zsh)"\n';
const COMPINIT = 'autoload -Uz compinit; compinit -u\n';
const MINE = '_mine() { compadd selfmade }; compdef _mine tool\n';
const SCRIPT = '.local/share/tabrule/zsh/_tool';
const OLD_SCRIPT = readFileSync(join(ROOT, 'test/fixtures/format-1/barn.zsh'), 'utf8').replaceAll('barn', 'tool');
const OLD_BLOCK = `# >>> tabrule: tool >>>
_tabrule_tool__setup() {
  local folder="$HOME/.local/share/tabrule/zsh"
  precmd_functions=("\${(@)precmd_functions[@]:#_tabrule_tool__setup}")
  [[ -r $folder/_tool ]] || return 0
  (( \${+_comps} )) || { autoload -Uz compinit && compinit -i }
  fpath=("$folder" "\${(@)fpath[@]:#$folder}")
  autoload -Uz _tool && compdef _tool tool
}
if (( \${+_comps} )); then _tabrule_tool__setup; fi
precmd_functions+=(_tabrule_tool__setup)
# <<< tabrule: tool <<<
`;

const userWith = (rc, files) => userWithTool({ ...PLUGIN, '.zshrc': rc, ...files });
const doctor = async (user) =>
  (await user.completion('doctor --shell zsh')).stdout.replace(/.*a callback takes \d+ ms/, '');

/**
 * The line after the first TAB of a new shell, at its first prompt, once the late compinit has run. A session will not
 * do: it types a command first, and a late compinit takes its keys.
 */
async function tabAfterCompinit(user) {
  for (const file of ['ran', 'line']) rmSync(join(user.home, file), { force: true });
  const zsh = spawn('zsh', ['-d'], { cwd: user.home, env: { ...user.env, TERM: 'xterm' } });
  let isOpen = true;
  zsh.onExit(() => (isOpen = false));
  while (isOpen && user.readIfAny('ran') === undefined) await sleep(20);
  zsh.write('tool sel\t\x01print >line \x05; exit\r');
  while (isOpen) await sleep(20);
  return user.readIfAny('line')?.trim();
}

async function expectHealth(user) {
  expect(await tabAfterCompinit(user)).to.equal('tool select');
  // The mark stays for as long as nothing rebuilds the dump.
  const dump = `${user.readIfAny('.zcompdump')}# kept\n`;
  plant(user.home, { '.zcompdump': dump });
  expect(await tabAfterCompinit(user)).to.equal('tool select');
  expect(await doctor(user))
    .to.include('is current')
    .and.not.include('PROBLEM');
  expect(user.readIfAny('.zcompdump') === dump, 'the dump is kept').to.equal(true);
}

describe('a compinit after the first prompt (--full)', () => {
  for (const how of Object.keys(DEFERRALS)) {
    it(`from ${how} leaves eval working`, () => expectHealth(userWith(EVAL + lateCompinit(how))));

    it(`from ${how} leaves an install working`, async () => {
      const user = userWith(lateCompinit(how));
      await user.completion('install --shell zsh');
      await expectHealth(user);
      expect(user.readIfAny('.zcompdump')).not.to.include('tabrule');
    });

    it(`from ${how} is seen by doctor to forget the earlier release's script`, async () => {
      const user = userWith(`source ~/old\n${lateCompinit(how)}`, { old: '' });
      await tabAfterCompinit(user);
      plant(user.home, { old: OLD_SCRIPT });
      expect(await doctor(user)).to.match(/^PROBLEM .*a later compinit forgot it/m);
    });
  }

  it('leaves a script working that was deferred too', () =>
    expectHealth(userWith(lateCompinit('an idle handler').replace('{ ', `{ ${EVAL}`))));

  it('leaves it working under unusual options', () =>
    expectHealth(
      userWith(`setopt ksharrays nounset shwordsplit\n${EVAL}${lateCompinit().replace('{ ', '{ emulate -L zsh; ')}`),
    ));

  it('does not bring back a stock completion of that name', () =>
    expectHealth(userWith(EVAL + lateCompinit(), { 'plugins/p/_stock': '#compdef x tool\ncompadd selected-stock' })));

  for (const [when, rc] of Object.entries({
    'together with it': EVAL + lateCompinit('zle-line-init', MINE),
    'before it': `fpath+=~/plugins/p; typeset -U fpath\n${COMPINIT}${EVAL}${MINE}${lateCompinit()}`,
    'after an ordinary compinit': `${EVAL}${COMPINIT}${MINE}: >~/ran`,
  })) {
    it(`lets a completion win that the user registers ${when}`, async () => {
      const user = userWith(rc);
      for (const start of ['first', 'second']) expect(await tabAfterCompinit(user), start).to.equal('tool selfmade');
      expect(await doctor(user)).to.include('another completion shadows it: _mine');
    });
  }

  it('does not undo compdef -d, and leaves the last argument alone', () =>
    userWith(COMPINIT + EVAL).inShell('zsh', async (shell) => {
      await shell.run('compdef -d tool');
      expect(await shell.run('echo $_')).to.equal('tool');
      expect(await shell.lineAfterTab('tool sel')).to.equal('tool sel');
    }));

  it("is mended by install, which replaces the earlier release's block", async () => {
    const user = userWith(OLD_BLOCK + lateCompinit(), { [SCRIPT]: OLD_SCRIPT });
    expect(await doctor(user)).to.match(/^PROBLEM +compinit rebuilds ~\/.zcompdump at every start/m);
    await user.completion('install --shell zsh');
    expect(user.readIfAny('.zshrc')).not.to.include('__setup');
    await expectHealth(user);
  });
});

describe("the earlier release's block", () => {
  it('loads a script of this one', async () => {
    const user = userWith(OLD_BLOCK);
    plant(user.home, { [SCRIPT]: (await user.completion('zsh')).stdout });
    expect(await user.firstTab('zsh')).to.equal('tool select ');
  });
});
