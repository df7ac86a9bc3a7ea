// A `cached` provider that misses the deadline goes on, so that a later TAB has its answer.
import { readdirSync, readFileSync, readlinkSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'chai';
import { execa } from 'execa';
import { folderWith } from '../support/folders.js';
import { expectNoneLeft, MARK } from '../support/processes.js';
import { countIn, emptyCache, SERVICE, wordAndStarts } from '../support/service.js';
import { ALL_SHELLS, showsHints, useShell } from '../support/shells.js';

const env = { DEADLINE: '0.3', MARK };

function claimsIn(home) {
  const folder = join(home, '.cache/tabrule');
  return readdirSync(folder).flatMap((name) => {
    try {
      return JSON.parse(readFileSync(join(folder, name), 'utf8')).pid ?? [];
    } catch {
      return name;
    }
  });
}

async function letFinish({ home }) {
  writeFileSync(join(home, 'go'), '');
  while (claimsIn(home).length) await sleep(50);
  await expectNoneLeft();
}

for (const name of ALL_SHELLS) {
  describe(`a slow cached provider in ${name}`, () => {
    const shell = useShell(name, { program: SERVICE, env });
    beforeEach(() => {
      emptyCache(shell);
      for (const file of ['go', 'calls']) rmSync(join(shell.home, file), { force: true });
    });

    for (const how of ['waits', 'blocks', 'spawns']) {
      it(`that ${how} is called once, and answers a later TAB`, async () => {
        expect(await wordAndStarts(shell, `${how} c`)).to.include({ word: 'c' });
        const listing = await shell.listingAfterTab(`service ${how} c`);
        if (showsHints(name)) expect(listing).to.include('values are on their way');
        // Ctrl-C at the prompt is not for it.
        shell.type('\x03');
        await sleep(300);
        const [pid] = claimsIn(shell.home);
        if (process.platform === 'linux') {
          const open = readdirSync(`/proc/${pid}/fd`).map((it) => readlinkSync(`/proc/${pid}/fd/${it}`));
          expect(open.join()).to.not.match(/pts|tty/);
        }
        await letFinish(shell);
        expect(await wordAndStarts(shell, `${how} c`)).to.include({ word: 'call-1' });
        expect(countIn(shell, 'calls')).to.equal(1);
      });
    }

    if (name === 'nushell') {
      it('is not asked about at each key while the menu is open', async () => {
        await shell.prepare('service waits ');
        shell.type('\t');
        await shell.waitFor('NO RECORDS FOUND');
        const starts = countIn(shell, 'starts');
        for (const [key, line] of [
          ['c', 'c'],
          ['a', 'ca'],
          ['l', 'cal'],
        ]) {
          await sleep(300);
          shell.type(key);
          await shell.waitFor(`service waits ${line}`);
        }
        expect(countIn(shell, 'starts')).to.equal(starts);
        await letFinish(shell);
        await sleep(300);
        shell.type('l');
        await shell.waitFor('call-1');
      });
    }

    it('stores nothing if clear() came meanwhile', async () => {
      await wordAndStarts(shell, 'waits c');
      await shell.run('service clear');
      await letFinish(shell);
      await sleep(300);
      expect(await wordAndStarts(shell, 'waits c')).to.include({ word: 'call-2' });
    });
  });
}

describe('a cached provider that never answers', () => {
  it('is ended 30 seconds after the deadline, with its children (--full)', async () => {
    const request = { TABRULE_PROTOCOL: '2', TABRULE_FORMAT: '4', TABRULE_SHELL: 'zsh', TABRULE_GUARDED: '1' };
    const ask = (how) =>
      execa('sh', ['-c', `${SERVICE} complete | cat`], {
        env: { ...env, ...request, COMP_LINE: `service ${how} `, HOME: folderWith(), XDG_CACHE_HOME: '' },
      });
    for (const { stdout, durationMs } of await Promise.all(['waits', 'blocks', 'spawns'].map(ask))) {
      expect(stdout).to.match(/later .*values are on their way/s);
      expect(durationMs).to.be.above(30_000);
    }
    await expectNoneLeft();
  });
});
