import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { folderWith, projectWith } from '../support/folders.js';
import { runNode } from '../support/run.js';
import { exportLine, FARM, isOldBash, SHELLS, withShell } from '../support/shells.js';

/** How many callbacks the debug log shows. */
function callbacks({ home }) {
  const log = join(home, 'log');
  return existsSync(log) ? readFileSync(log, 'utf8').match(/ request /g).length : 0;
}
const logging = (name) => (name === 'fish' ? 'set -gx TABRULE_DEBUG ~/log' : 'export TABRULE_DEBUG=~/log');

/** Linux adds to this count whenever a child of the process ends, be it a program or a subshell. */
function childFaults(pid) {
  return process.platform === 'linux' ? readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ')[8] : 0;
}

function programWith(rules, settings = '{}') {
  const source = `#!/usr/bin/env node
    import { arg, dispatcher, many, on, option, optional, runCli, under } from 'tabrule';
    const act = () => {};
    const times = (length, make) => Array.from({ length }, (_, at) => make(at));
    await runCli(dispatcher(${rules}), ${settings});`;
  return join(projectWith({ 'tool.js': source }), 'tool.js');
}

for (const name of SHELLS) {
  describe(`the walker in ${name}`, () => {
    it('starts no process for fixed words, options and files', () =>
      withShell(
        name,
        { program: FARM, cwd: folderWith({ 'src/main.ts': '' }), after: logging(name) },
        async (shell) => {
          const pid = await shell.run(name === 'fish' ? 'echo $fish_pid' : 'echo $$');
          await shell.lineAfterTab('farm pla');
          const before = childFaults(pid);
          for (const [typed, word] of Object.entries({
            '-q plant beans in no': 'north',
            'reap wheat -fs spring --hel': '--helper',
            'harvest --careful --season=sp': '--season=spring',
            'rotate from beans t': 'to',
            'visit north anything --sea': '--season',
          })) {
            expect((await shell.argumentsAfterTab(`farm ${typed}`)).at(-1)).to.equal(word);
          }
          const afterWords = childFaults(pid);
          expect(await shell.argumentsAfterTab('farm open src/ma')).to.deep.equal(['open', 'src/main.ts']);
          // In bash 3.2 the script lists paths itself, in a subshell.
          expect([callbacks(shell), isOldBash(name) ? afterWords : childFaults(pid)]).to.deep.equal([0, before]);
          await shell.lineAfterTab('farm visit north ');
          expect(callbacks(shell)).to.equal(1);
        },
      ));

    it('is left out with compile: false', () =>
      withShell(
        name,
        { program: programWith('[on(process.env.WORD ?? "select", act)]', '{ compile: false }') },
        async (shell) => {
          await shell.run(exportLine(name, 'WORD', 'send'));
          expect(await shell.lineAfterTab('tool se')).to.equal('tool send ');
        },
      ));

    it('keeps a large definition within its budget, and calls back for the rest', async () => {
      const program = programWith(
        "times(1000, (at) => on(`c${at}x`, { description: 'A command', options: times(20, (nth) => option(`--o${nth}x`)) }, act))",
      );
      expect((await runNode(program, ['completion', name])).stdout.length).to.be.within(60 * 1024, 128 * 1024);
      await withShell(name, { program, after: logging(name) }, async (shell) => {
        expect(await shell.lineAfterTab('tool c999')).to.equal('tool c999x ');
        expect(await shell.lineAfterTab('tool c0x --o19')).to.equal('tool c0x --o19x ');
        expect(callbacks(shell)).to.equal(0);
        expect(await shell.lineAfterTab('tool c999x --o19')).to.equal('tool c999x --o19x ');
        expect(callbacks(shell)).to.equal(1);
      });
    });

    it('survives rules that need 2^40 states', async () => {
      const program = programWith(
        "[on([optional(many(['a', 'b'])), 'a', ...times(40, () => ['a', 'b']), 'end'], act)]",
      );
      expect((await runNode(program, ['completion', name])).stdout.length).to.be.below(128 * 1024);
      await withShell(name, { program }, async (shell) => {
        const line = `tool a ${'b a '.repeat(20)}e`;
        expect(await shell.lineAfterTab(line)).to.equal(`${line}nd `);
      });
    });

    it('passes on the last of 20,000 values', () =>
      withShell(
        name,
        { program: programWith('[on(arg("x", () => times(20000, (at) => `v${at}z`)), act)]') },
        async (shell) => {
          expect(await shell.lineAfterTab('tool v19999')).to.equal('tool v19999z ');
        },
      ));
  });
}

describe('a callback', () => {
  it("is made once for a TAB, however many of zsh's matchers try", () => {
    const styles =
      "zstyle ':completion:*' matcher-list '' 'm:{a-z}={A-Z}' 'l:|=* r:|=*'; zstyle ':completion:*' completer _complete _approximate";
    return withShell('zsh', { program: FARM, after: `${styles}; ${logging('zsh')}` }, async (shell) => {
      expect(await shell.lineAfterTab('farm visit north nroth-g')).to.equal('farm visit north north-gate ');
      expect(callbacks(shell)).to.equal(1);
      expect(await shell.lineAfterTab('farm visit north gate')).to.equal('farm visit north north-gate ');
      expect(callbacks(shell)).to.equal(2);
    });
  });

  it('loads the entry point and one chunk of tabrule, and no other package', async () => {
    const hooks =
      "import { writeSync } from 'node:fs'; export function load(url, c, next) { writeSync(2, url + '\\n'); return next(url, c); }";
    const register = `import { register } from 'node:module'; register(${JSON.stringify(`data:text/javascript,${hooks}`)});`;
    const env = {
      COMP_LINE: 'tool ',
      TABRULE_PROTOCOL: '2',
      TABRULE_SHELL: 'zsh',
      TABRULE_FINGERPRINT: '0',
      TABRULE_GUARDED: '1',
      NODE_OPTIONS: `--import data:text/javascript,${encodeURIComponent(register).replaceAll("'", '%27')}`,
    };
    const { stderr } = await runNode(programWith('[on(arg("x", () => ["a"]), act)]'), ['complete'], { env });
    expect(
      stderr
        .trim()
        .split('\n')
        .map((url) => url.split('/').at(-1).replace(/-\w+/, '')),
    ).to.deep.equal(['tool.js', 'index.js', 'chunk.js']);
  });
});
