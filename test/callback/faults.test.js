// After each fault the prompt is back, the line is as it should be, and no process is left.
import { chmodSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { execa } from 'execa';
import { folderWith, plant, projectWith } from '../support/folders.js';
import { eventually, expectNoneLeft, MARK, SLEEP } from '../support/processes.js';
import { plainReply } from '../support/run.js';
import { ALL_SHELLS, exportLine, FARM, MORE_SHELLS, SHELLS, useShell, withShell } from '../support/shells.js';
import { functionLine } from '../support/spelling.js';

// The provider, the command that it starts, and what TAB then makes of `s`. Another rule offers `spare`.
const FAULTS = {
  throws: ['throws'],
  'never answers': ['hangs'],
  'never returns': ['spins', '', 's'],
  prints: ['prints'],
  'reads stdin': ['reads-stdin'],
  'floods stdout': ['floods', '', 's'],
  'exits the process': ['exits', '', 's'],
  'waits for a child that hangs': ['blocks', SLEEP, 's'],
  'loops after it has waited': ['spins-later', '', 's'],
  'waits for a child that floods': ['blocks', `yes ${MARK}`],
  'has a child that hangs': ['child-hangs', SLEEP],
  'has a child that reads stdin': ['child-hangs', `cat; ${SLEEP}`],
  'has a child that floods': ['child-hangs', `yes ${MARK}`],
  'leaves a child behind': ['child-lingers', SLEEP],
  'is a command that hangs': ['output', SLEEP],
  'is a command that reads the terminal': ['output', `cat - /dev/tty; ${SLEEP}`],
  'is a command that prints much, and then hangs': ['output', `seq 2000; ${SLEEP}`],
  'is a command that prints a NUL': ['output', 'seq 2000; head -c 1 /dev/zero'],
  'is a command that floods': ['output', `yes ${MARK}`],
  'is a command that leaves a child behind': ['output', `sleep ${MARK} & true`],
};

const PROGRAMS = {
  'is missing': undefined,
  crashes: '#!/bin/sh\necho "Stack trace" >&2; kill -SEGV $$',
  'has no interpreter': '#!/usr/bin/env no-such-node',
  'knows nothing of completion': '#!/bin/sh\necho "Usage: farm"; exit 1',
  'stops halfway': "#!/bin/sh\nprintf '\\036tabrule 1\\nwords\\nhalf\\n'",
  'speaks another protocol': "#!/bin/sh\nprintf '\\036tabrule 3\\nwords - 0\\nfuture\\n\\036end\\n'",
  'blocks before it reaches tabrule': `#!/bin/sh\n${SLEEP}`,
  'waits for ever before it reaches tabrule':
    "#!/usr/bin/env node\nimport 'tabrule';\nawait new Promise(() => setInterval(() => {}, 1000));",
};

for (const name of ALL_SHELLS) {
  describe(`faults in ${name}`, () => {
    const shell = useShell(name, { program: FARM, env: { FARM_DEADLINE: '0.3' } });

    for (const [what, [provider, child = '', result = 'spare ']] of Object.entries(FAULTS)) {
      it(`survives a provider that ${what}`, async () => {
        await shell.run(exportLine(name, 'FARM_CHILD', child));
        // With no reply, the shell completes files, and PowerShell writes their folder in front.
        const line = (await shell.lineAfterTab(`farm fault ${provider} s`)).replace(/ \.\/s$/, ' s');
        expect(line).to.equal(`farm fault ${provider} ${result}`);
        expect(shell.terminal.written).to.not.match(/NOISE|warning/);
        await expectNoneLeft();
      });
    }

    for (const provider of SHELLS.includes(name) ? ['output', 'child-hangs', 'blocks'] : []) {
      it(`survives Ctrl-C while "${provider}" waits`, () =>
        withShell(
          name,
          { program: FARM, env: { FARM_CHILD: SLEEP, FARM_DEADLINE: provider === 'blocks' ? '3' : '100' } },
          async (session) => {
            const line = `farm fault ${provider} x`;
            await session.prepare(line);
            session.type('\t');
            expect(await eventually((all) => all.length)).to.not.deep.equal([]);
            session.type('\x03');
            await expectNoneLeft();
            // A shell may drop keys that come while it handles the signal.
            // Readline holds the signal back, as in any completer, until a second one drops the line.
            const [keys, shown] = name === 'bash' ? ['\x03', /^>>> *$/m] : ['Z', `${line}Z`];
            const typing = setInterval(() => session.type(keys), 300);
            await session.waitFor(shown).finally(() => clearInterval(typing));
            expect(await session.lineAfterTab('farm visit north ')).to.equal('farm visit north north-gate ');
          },
        ));
    }

    for (const [what, content] of Object.entries(PROGRAMS)) {
      it(`offers files for a program that ${what} (--full)`, () => {
        const bin = projectWith({ farm: { link: FARM } });
        const cwd = folderWith({ 'notes.txt': '' });
        return withShell(name, { name: 'farm', cwd, env: { PATH: `${bin}:${process.env.PATH}` } }, async (session) => {
          rmSync(join(bin, 'farm'));
          if (content) plant(bin, { 'real.js': content, farm: { link: 'real.js' } });
          expect(await session.lineAfterTab('farm visit north no')).to.match(/ north (\.\/)?notes.txt ?$/);
          expect(session.terminal.written).to.not.match(/not found|No such|Stack|Usage|Unknown/);
          await expectNoneLeft();
        });
      });
    }

    it('survives a folder that is deleted or unreadable', () => {
      const cwd = folderWith({ 'gone/': '', 'shut/file': '', loop: { link: 'loop' } });
      chmodSync(join(cwd, 'shut'), 0);
      return withShell(name, { program: FARM, cwd }, async (session) => {
        // Root can read a closed folder, but nobody can read a link to itself.
        for (const line of ['farm open shut/x', 'farm open loop/'])
          expect(await session.lineAfterTab(line)).to.equal(line);
        // Nushell runs nothing at all in a folder that is gone.
        if (name === 'nushell') return;
        await session.run('cd gone; rmdir ../gone');
        expect(await session.lineAfterTab('farm open x')).to.equal('farm open x');
        expect(await session.lineAfterTab('farm pla')).to.equal('farm plant ');
      }).finally(() => chmodSync(join(cwd, 'shut'), 0o700));
    });
  });
}

describe('a script of a protocol that the program does not speak', () => {
  it('gets no reply', async () => {
    const { stdout, stderr } = await execa(FARM, ['complete', '--shell=bash', '--protocol=9'], {
      env: { COMP_LINE: 'farm ' },
      reject: false,
    });
    expect([stdout, stderr]).to.deep.equal(['', 'farm: the script speaks protocol 9, and this program speaks 1 and 2']);
  });
});

describe('Ctrl-\\ in bash', () => {
  for (const provider of ['output', 'blocks']) {
    it(`ends the callback while "${provider}" waits`, () =>
      withShell('bash', { program: FARM, env: { FARM_CHILD: SLEEP, FARM_DEADLINE: '500' } }, async (shell) => {
        await shell.prepare(`farm fault ${provider} x`);
        shell.type('\t');
        expect(await eventually((all) => all.length)).to.not.deep.equal([]);
        shell.type('\x1c');
        await expectNoneLeft();
        expect(await shell.lineAfterTab('farm visit north ')).to.equal('farm visit north north-gate ');
      }));
  }
});

describe('a callback that no shell guards', () => {
  const tools = folderWith({ node: { link: process.execPath }, sleep: { link: '/bin/sleep' }, farm: { link: FARM } });
  for (const [name, how, after] of [
    ...['fish', ...MORE_SHELLS.filter((it) => it === 'powershell')].map((it) => [
      it,
      'a function stands for it',
      functionLine(it, 'farm', FARM),
    ]),
    ['fish', 'there is no bash', `set PATH ${tools}`],
  ]) {
    it(`gives ${name} its prompt back from execSync if ${how}`, () =>
      withShell(name, { program: FARM, after, env: { FARM_DEADLINE: '0.3', FARM_CHILD: SLEEP } }, async (shell) => {
        expect(await shell.lineAfterTab('farm fault blocks s')).to.equal('farm fault blocks spare ');
        await expectNoneLeft();
      }));
  }

  for (const provider of ['spins', 'blocks']) {
    it(`stops a provider that ${provider} by itself`, async () => {
      const env = { FARM_DEADLINE: '0.3', FARM_CHILD: SLEEP };
      expect(await plainReply(FARM, `farm fault ${provider} s`, { env })).to.deep.equal(['spare']);
      await expectNoneLeft();
    });
  }
});

describe('the cache', () => {
  const source = `import { arg, cached, dispatcher, on, runCli } from 'tabrule';
    const provider = () => Array.from({ length: 20000 }, (_, at) => process.pid + '-' + at);
    await runCli(dispatcher([on(arg('x', cached(provider, { seconds: Number(process.env.FRESH) })), () => {})]), { deadlineSeconds: 600, compile: false });`;
  const project = projectWith({ 'a.js': source, 'b.js': source, 'other/': '' });
  const ask = (program, cwd, env) => plainReply(join(project, program), 'a ', { cwd: join(project, cwd), env });

  it('is kept apart for each program and folder', async () => {
    const env = { XDG_CACHE_HOME: folderWith(), FRESH: '600' };
    const firsts = [];
    for (const [program, cwd] of [
      ['a.js', '.'],
      ['b.js', '.'],
      ['a.js', 'other'],
      ['a.js', '.'],
    ])
      firsts.push((await ask(program, cwd, env))[0]);
    expect([new Set(firsts).size, firsts[3]]).to.deep.equal([3, firsts[0]]);
  });

  it('gives whole answers to many shells at once', async () => {
    const XDG_CACHE_HOME = folderWith();
    const replies = await Promise.all(
      Array.from({ length: 8 }, (_, at) => ask('a.js', '.', { XDG_CACHE_HOME, FRESH: at % 2 ? '600' : '0' })),
    );
    for (const reply of replies)
      expect([reply.length, new Set(reply.map((it) => it.split('-')[0])).size]).to.deep.equal([20_000, 1]);
    await ask('a.js', '.', { XDG_CACHE_HOME, FRESH: '0' });
    expect(readdirSync(join(XDG_CACHE_HOME, 'tabrule'))).to.have.length(1);
  });
});
