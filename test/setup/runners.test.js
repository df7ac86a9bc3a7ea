// install and doctor judge the user's shell, whatever started them.
import { join } from 'node:path';
import { expect } from 'chai';
import { execa } from 'execa';
import { folderWith, plant } from '../support/folders.js';
import { runNode } from '../support/run.js';
import { isOldBash, RC_FILE, SHELLS } from '../support/shells.js';
import { toolWith, userWithTool } from '../support/tool.js';

// These tests may be under a runner themselves.
const PATH = process.env.PATH.replace(/^.*node-gyp-bin:/, '');
const LENT = 'tool is not on PATH: the package runner put it there for this run only';

/** Someone whose program is only a dependency of a project. */
function localUser(files) {
  const user = userWithTool(files, { PATH });
  plant(user.project, { 'node_modules/.bin/tool': { link: '../../tool.js' } });
  return user;
}

async function npx(user, words) {
  const env = { ...user.env, npm_config_update_notifier: 'false' };
  const settings = { cwd: user.project, env, extendEnv: false, reject: false };
  return execa('npx', ['--offline', '--no', 'tool', 'completion', ...words.split(' ')], settings);
}

describe('under a package runner (--full)', () => {
  for (const shell of SHELLS) {
    it(`install sets ${shell} up for the project's copy, and doctor and uninstall know of it`, async () => {
      const user = localUser();
      const before = await npx(user, `doctor --shell ${shell}`);
      expect([before.stdout.includes(`PROBLEM  ${LENT}`), before.exitCode]).to.deep.equal([true, 1]);
      expect((await npx(user, `install --shell ${shell}`)).stdout)
        .to.include('--runners is on')
        .and.include(isOldBash(shell) ? 'cannot complete behind a runner' : 'behind npx');
      const tab = () =>
        user.inShell(
          shell,
          async (session) => (await session.run(`cd ${user.project}`), session.lineAfterTab('npx tool sel')),
        );
      expect(await tab()).to.equal(isOldBash(shell) ? 'npx tool sel' : 'npx tool select ');
      expect((await npx(user, `doctor --shell ${shell}`)).stdout)
        .to.include("tool is this project's")
        .and.include('is current');
      expect((await user.completion(`install --shell ${shell}`)).stdout).to.include('Nothing changed');
      await npx(user, `uninstall --shell ${shell}`);
      expect(await tab()).to.equal('npx tool sel');
    });

    it(`a folder counts that the rc file of ${shell} adds`, async () => {
      const user = localUser();
      const bin = join(user.project, 'node_modules/.bin');
      plant(user.home, { [RC_FILE[shell]]: shell === 'fish' ? `set -x PATH ${bin} $PATH` : `PATH=${bin}:$PATH` });
      expect((await npx(user, `install --shell ${shell}`)).stdout).to.include('TAB will complete tool');
      expect((await npx(user, `doctor --shell ${shell}`)).stdout).to.include('tool is on PATH');
    });
  }

  for (const shell of SHELLS) {
    it(`install --no-runners ends it in ${shell}, and a later install does not bring it back`, async () => {
      const user = userWithTool();
      plant(user.project, { 'node_modules/.bin/tool': { link: '../../tool.js' } });
      for (const flag of [' --runners', ' --no-runners', '']) await user.completion(`install ${shell}${flag}`);
      await user.inShell(shell, async (session) => {
        await session.run(`cd ${user.project}`);
        expect(await session.lineAfterTab('npx tool sel')).to.equal('npx tool sel');
        expect(await session.lineAfterTab('tool sel')).to.equal('tool select ');
      });
    });
  }

  it('install advises --runners only for a shell that has it', async () => {
    const user = localUser({ 'bin/pwsh': '#!/bin/sh' });
    user.env.PATH = `${user.home}/bin:${PATH}`;
    expect((await npx(user, 'install powershell')).stdout)
      .to.include(LENT)
      .and.not.include('--runners');
    expect((await npx(user, 'install bash --no-runners')).stdout).to.include('completion install --runners');
  });

  it("install promises nothing under Yarn's Plug'n'Play, or with no copy at all", async () => {
    for (const [files, reason] of [
      [{ '.pnp.cjs': '' }, "Plug'n'Play"],
      [{}, 'tool is not on PATH'],
    ]) {
      const user = userWithTool({}, { PATH });
      const settings = { cwd: folderWith(files), env: user.env };
      const { stdout } = await runNode(
        join(user.project, 'bin/tool'),
        ['completion', 'install', 'bash', '--runners'],
        settings,
      );
      expect(stdout).to.include('TAB cannot work yet').and.include(reason).and.not.include('TAB will complete');
    }
  });

  it('a node_modules/.bin counts that the user had on PATH', async () => {
    const user = localUser();
    user.env.PATH = `${user.project}/node_modules/.bin:${user.env.PATH}`;
    expect((await npx(user, 'install --shell bash')).stdout).to.include('TAB will complete tool');
  });

  it('the rc file does not see the settings of npm', async () => {
    const user = localUser({ '.bashrc': 'echo "prefix:$npm_config_prefix" >~/seen' });
    await npx(user, 'doctor --shell bash');
    expect(user.read('seen')).to.equal('prefix:\n');
  });

  for (const [runner, folders] of Object.entries({
    pnpm: ['BIN', '/pnpm/dist/node-gyp-bin', '/workspace/node_modules/.bin'],
    yarn: ['/tmp/yarn--1700000000000-0.5', '/usr/local/libexec', 'BIN', '/usr/bin/node-gyp-bin'],
    'npm on Windows': ['\\p\\node_modules\\.bin', 'BIN', '\\npm\\@npmcli\\run-script\\lib\\node-gyp-bin'],
    bun: ['/tmp/bun-node-1a2b3c', 'BIN'],
  })) {
    it(`the folders that ${runner} adds do not count`, async () => {
      const user = localUser();
      user.env.PATH = `${folders.join(':').replace('BIN', `${user.project}/node_modules/.bin`)}:${user.env.PATH}`;
      user.env.npm_config_user_agent = `${runner}/1`;
      expect((await user.completion('doctor --shell bash')).stdout).to.include(LENT);
    });
  }
});

describe('in a single executable (--full)', () => {
  for (const shell of SHELLS) {
    it(`install and doctor do not take the program for Node, in ${shell}`, async () => {
      const rc = shell === 'fish' ? "set -x NOTE 'a b\nc'" : "export NOTE='a b\nc'";
      const user = userWithTool({ [RC_FILE[shell]]: rc, cli: '#!/bin/sh\n: >"$HOME/acted"' });
      user.upgrade(
        toolWith(
          ['select'],
          `process.execPath = process.env.HOME + '/cli';
        if (process.env.COMP_LINE) appendFileSync(process.env.HOME + '/note', process.env.NOTE);`,
        ),
      );
      await user.completion(`install --shell ${shell}`);
      await user.completion(`doctor --shell ${shell}`);
      expect(user.readIfAny('acted')).to.equal(undefined);
      expect(user.read('note')).to.match(/^a b\nc/);
    });
  }
});
