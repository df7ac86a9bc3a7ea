// When a program is started outside the sandbox. It can write to the user's log only there.
import { appendFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { folderWith, plant } from '../support/folders.js';
import { binWith, describeWithSandbox, bwrapRefusing, DEFINITION, learnFrom, NO_SANDBOX } from '../support/learning.js';
import { User } from '../support/user.js';

const RECORD = DEFINITION.replace('yaml', 'json');
const DOCTOR = `completion doctor --shell bash --from ~/${DEFINITION}`;

/** Someone whose `tool` is a shim, so that `list` and the doctor start it too. */
class Owner extends User {
  constructor(code) {
    super(binWith({}));
    this.keepPathAtLogin();
    plant(this.bin, { tool: `#!/bin/sh\n. ${this.bin}/release` });
    this.release(code);
  }

  /** In the code, `outside` logs the start, and fails in the sandbox. */
  release(code) {
    plant(this.bin, { release: `outside() { echo started 2>/dev/null >>${this.bin}/log; }\n${code}\n` });
  }

  /** The result of a command, with how often it started the program outside. */
  async run(words) {
    plant(this.bin, { log: '' });
    const result = await this.tabrule(words);
    return { ...result, outside: this.log.split('\n').length - 1 };
  }

  async addWithoutBwrap() {
    plant(this.bin, { bwrap: { link: join(NO_SANDBOX, 'bwrap') } });
    expect(await this.run('add tool --shell bash')).to.include({ exitCode: 0, outside: 1 });
    this.uninstall('bwrap');
  }

  changeRecord(changes) {
    plant(this.home, { [RECORD]: JSON.stringify({ ...JSON.parse(this.read(RECORD)), ...changes }) });
  }
}

const DEAF = 'outside; echo Done';
const helping = (option) => `outside; echo "  ${option}  Text"`;
const helpingOutside = (option) => `outside && echo "  ${option}  Text"`;

describeWithSandbox('a program that shows no help in the sandbox', () => {
  for (const [words, exitCode] of Object.entries({
    'learn tool': 2,
    'learn tool --ask-commands': 2,
    'add tool --shell bash --dry-run': 1,
    'add tool --shell bash --force': 1,
  })) {
    it(`is not started outside by "${words}"`, async () => {
      const result = await new Owner(DEAF).run(words);
      expect(result).to.include({ exitCode, outside: 0 });
      expect(result.stderr).to.match(/It printed: Done\n.*--no-sandbox\n$/);
    });
  }

  it('has its first lines shown as text, from both streams', async () => {
    const code = String.raw`printf '\033[31mNo\033]0;title\007 net\rwork\n' >&2; seq 12`;
    const { stderr } = await learnFrom(folderWith({ tool: `#!/bin/sh\n${code}` }));
    const numbers = [1, 2, 3, 4, 5, 6, 7, 8, 9].map((it) => `  ${it}\n`).join('');
    expect(stderr).to.include(`It printed:\n  No net work\n${numbers}and 3 more lines\n`);
  });

  it('is not started outside after an upgrade, if it was learnt in the sandbox', async () => {
    const user = new Owner(helping('--old'));
    expect(await user.run('add tool --shell bash')).to.include({ exitCode: 0, outside: 0 });
    user.release(DEAF);
    for (const [words, text] of [
      ['list', 'changed'],
      [DOCTOR, 'has changed'],
      ['add', '--no-sandbox'],
      ['add tool --shell bash', '--no-sandbox'],
    ]) {
      expect(await user.run(words), words)
        .to.include({ outside: 0 })
        .and.have.property('all')
        .include(text);
    }
    expect(user.read(DEFINITION)).to.include('--old');
  });
});

describeWithSandbox('where bwrap works but the sandbox cannot be set up', () => {
  it('a program is not started, and the user is told why', async () => {
    const user = new Owner(helping('--all'));
    await user.run('add tool --shell bash');
    plant(user.bin, { bwrap: bwrapRefusing('--tmpfs') });
    expect(await user.run('list')).to.include({ exitCode: 0, outside: 0 });
    const result = await user.run('add tool --shell bash');
    expect(result).to.include({ exitCode: 1, outside: 0 });
    expect(result.stderr).to.match(/could not be set up \(bwrap: no --tmpfs\)\n.*--no-sandbox\n$/);
  });
});

describeWithSandbox('--no-sandbox (--full)', () => {
  it('learns the careful way', async () => {
    const { stdout, stderr } = await new Owner(helpingOutside('--all')).run('learn tool --no-sandbox');
    expect(stdout).to.include('--all');
    expect(stderr).to.include('the careful way').and.not.include('in a sandbox');
  });

  it('holds for a program until it is removed', async () => {
    const user = new Owner(helpingOutside('--old'));
    await user.run('add tool --shell bash --no-sandbox');
    expect((await user.run('list')).stdout).to.include('current');
    user.release(helping('--new'));
    expect(await user.run('add')).to.include({ exitCode: 0, outside: 2 });
    expect(user.read(DEFINITION)).to.include('--new');
    await user.run('remove tool');
    expect(await user.run('add tool --shell bash')).to.include({ exitCode: 0, outside: 0 });
  });

  it('goes to the programs that have changed, if none is named', async () => {
    const user = new Owner(helping('--old'));
    await user.run('add tool --shell bash');
    user.release(helpingOutside('--new'));
    expect(await user.run('add --no-sandbox')).to.include({ exitCode: 0, outside: 1 });
    expect(user.read(DEFINITION)).to.include('--new');
  });

  it('does not pass to another file of that name, even by way of an edited definition', async () => {
    const user = new Owner(helping('--old'));
    await user.run('add tool --shell bash --no-sandbox');
    plant(user.cwd, { tool: `#!/bin/sh\n. ${user.bin}/release` });
    user.release(DEAF);
    expect(await user.run('add ./tool --shell bash')).to.include({ exitCode: 1, outside: 0 });
    appendFileSync(join(user.home, DEFINITION), '# mine\n');
    rmSync(join(user.home, `${DEFINITION}.learnt`));
    expect(await user.run('add ./tool --shell bash')).to.include({ exitCode: 0, outside: 0 });
    expect(await user.run('add ./tool --shell bash --force')).to.include({ exitCode: 1, outside: 0 });
  });

  it('has no opposite', async () => {
    expect(await new Owner(helping('--all')).run('learn tool --sandbox')).to.include({ exitCode: 2, stdout: '' });
  });
});

describeWithSandbox('a program that was added where bwrap did not work (--full)', () => {
  for (const [record, changes] of Object.entries({
    "today's record": {},
    'a record that only says where its shim was started': { outside: undefined },
    'a record from before there was a sandbox': { outside: undefined, shim: undefined, made: ['/home/user/.cache'] },
  })) {
    it(`is learnt again outside if it needs that, with ${record}`, async () => {
      const user = new Owner(helpingOutside('--old'));
      await user.addWithoutBwrap();
      user.changeRecord(changes);
      expect((await user.run('list')).stdout).to.include('current');
      for (const option of ['--new', '--newer']) {
        user.release(helpingOutside(option));
        expect(await user.run('add tool --shell bash')).to.include({ exitCode: 0, outside: 1 });
        expect(user.read(DEFINITION)).to.include(option);
      }
    });
  }

  it('needs the flag if its record does not show that', async () => {
    const user = new Owner(helpingOutside('--old'));
    await user.addWithoutBwrap();
    user.changeRecord({ outside: undefined, shim: undefined });
    expect(await user.run('add tool --shell bash')).to.include({ exitCode: 1, outside: 0 });
  });

  it('stays in the sandbox once that works and shows its help', async () => {
    const user = new Owner(helping('--old'));
    await user.addWithoutBwrap();
    expect(await user.run('list'))
      .to.include({ outside: 0 })
      .and.have.property('stdout')
      .include('current');
    user.release(helping('--new'));
    expect(await user.run('add')).to.include({ exitCode: 0, outside: 0 });
    expect(user.read(DEFINITION)).to.include('--new');
    user.release(DEAF);
    expect(await user.run('add')).to.include({ exitCode: 1, outside: 0 });
  });
});
