// Node starts only when the author's own JavaScript has to run, and then once for a word.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { folderWith, plant, projectWith, ROOT } from '../support/folders.js';
import { expectNoneLeft, MARK } from '../support/processes.js';
import { exportLine, isOldBash, SHELLS, useShell, withShell } from '../support/shells.js';

const program = join(ROOT, 'test/programs/counted.js');
const FILES = {
  'notes.txt': '',
  'my file.txt': '',
  'café.yaml': '',
  'data.json': '',
  'ts12:30.log': '',
  'src/main.ts': '',
  'src/a b.json': '',
};

// What is typed after `day`, and what the line then ends in.
const WITHOUT_NODE = {
  xyzzy: 'xyzzy',
  'xyzzy wo': 'wo',
  'deploy --xyzzy': '--xyzzy',
  'deploy --env xyzzy': 'xyzzy',
  'deploy -m hel': 'hel',
  'deploy -m "fix (it)" --fo': '--force ',
  "'deploy' -m it\\'s\\ déjà wo": 'worker ',
  'deploy -m "$(echo "a b")" -e $E -c ~/x >out wo': 'worker ',
  'deploy $SERVICE wo': 'worker ',
  'deploy web w': 'worker ',
  'deploy -fepr': '-feprod ',
  'deploy -cnot': '-cnotes.txt ',
  'deploy --config=my': '=my\\ file.txt ',
  'deploy --with seed s': 'snail ',
  'deploy --with seed snail --fo': '--force ',
  'deploy --hel': '--help ',
  'deploy --base=ne': '--base=next ',
  comple: 'completion ',
  'run my': 'my\\ app ',
  'run "it': '"it\'s" ',
  "run 'my app' -- e": 'extra ',
  'run café -- e': 'extra ',
  'open *.json not': 'notes.txt ',
  'open ts12:3': '30.log ',
  'load not': 'not',
  'load src/a': 'src/a\\ b.json ',
  'load ~/home': '~/home.json ',
  'enter not': 'not',
  'test wa': 'watch ',
  'test not': 'notes.txt ',
  'send non': 'none ',
  'exec day depl': 'deploy ',
  'switch my': 'my\\ fix:1 ',
  'switch main m': 'my\\ fix:1 ',
  'entry ma': 'main.ts ',
};

for (const name of SHELLS) {
  describe(`everyday lines in ${name}`, () => {
    const cwd = folderWith(FILES);
    const after = name === 'fish' ? 'function ls; touch ran; end' : "ls() { touch ran; }; alias printf='touch ran'";
    const shell = useShell(name, { program, name: 'day', cwd, after, env: { NUMBER: MARK } });
    const count = (file, { home } = shell) =>
      existsSync(join(home, file)) ? readFileSync(join(home, file)).length : 0;
    /** The line after some keys, with the number of the program's starts. */
    const press = async (keys) => {
      const before = count('starts');
      return [await shell.lineAfterTab(`day ${keys}`), count('starts') - before];
    };
    before(() => plant(shell.home, { 'home.json': '' }));
    afterEach('has run nothing', () => expect(existsSync(join(cwd, 'ran'))).to.equal(false));

    for (const [line, end] of Object.entries(WITHOUT_NODE)) {
      it(`answers "${line}" with no process of the program`, async () => {
        const [result, starts] = await press(line);
        expect([result.slice(-end.length), starts]).to.deep.equal([end, 0]);
      });
    }

    it('asks the program at the second TAB on a miss', async () =>
      expect(await press('xyzzy\t')).to.deep.equal(['day xyzzy', 1]));

    const perTwoTabs = isOldBash(name) ? 2 : 1;

    it(`asks the program once for ${isOldBash(name) ? 'each TAB' : 'a word'}`, async () => {
      expect(await press('logs a\t2')).to.deep.equal(['day logs api-2 ', perTwoTabs]);
      expect(await press('deploy --tags r\to')).to.deep.equal(['day deploy --tags rose', perTwoTabs]);
      expect(await press('deploy --tags re\t,r')).to.deep.equal(['day deploy --tags red,rose', 2]);
    });

    it('asks again after a changed word, and if the provider read the word', async () => {
      expect(await press('logs we\t\x18kday logs -e dev we')).to.deep.equal(['day logs -e dev web-dev ', 2]);
      expect(await press('search a\tx')).to.deep.equal(['day search a-x-', 2]);
    });

    if (name !== 'fish') {
      it('asks again when a later word has changed', async () => {
        const back = (steps) => '\x18b'.repeat(steps);
        const keys = `logs  x${back(2)}\t\x18kday logs we -e dev${back(7)}`;
        expect((await press(keys))[0]).to.match(/^day logs web-dev +-e dev$/);
      });
    }

    it('asks again in another folder', async () => {
      const line = 'logs a\t\x18k';
      const bound = {
        bash: `bind -x '"\\C-g": cd scaled-up'`,
        zsh: "go() { cd scaled-up }; zle -N go; bindkey '^G' go",
        fish: "bind \\cg 'cd scaled-up'",
      };
      plant(cwd, { 'scaled-up/scaled': '' });
      await shell.run(bound[name]);
      const [result] = await press(`${line}\x07day logs a`);
      await shell.run('cd ..');
      expect(result).to.equal('day logs api-9 ');
    });

    for (const [what, bytes] of Object.entries({
      'a mark that reorders text': '\\342\\200\\256',
      'a mark that isolates text': '\\342\\201\\246',
      'a line separator': '\\342\\200\\250',
      'a control character beyond ASCII': '\\302\\233',
    })) {
      it(`keeps ${what} in a command's lines off the screen`, async () => {
        await shell.run(exportLine(name, 'LINES_OF', `one\\tA${bytes}B\\ntwo\\n`));
        expect(await shell.listingAfterTab('day printed ')).to.include('A B');
      });
    }

    it('takes no more than 16 MiB or 100,000 lines from a command', async () => {
      for (const size of ['wide', 'long']) expect((await press(`${size} f`))[0]).to.equal(`day ${size} f`);
    });

    it('asks again at a new prompt', async () => {
      await press('logs a');
      plant(cwd, { scaled: '' });
      expect(await press('logs a').finally(() => rmSync(join(cwd, 'scaled')))).to.deep.equal(['day logs api-9 ', 1]);
    });

    it("runs an output's command as often as it would ask the program, and keeps its lines as text", async () => {
      expect([await press('tally o\tb'), count('runs')]).to.deep.equal([['day tally one-b ', 0], perTwoTabs]);
      expect(await shell.argumentsAfterTab('day echo x')).to.deep.equal(['echo', 'x$(touch ran);*']);
      expect(await shell.listingAfterTab('day switch m')).to.match(/main .*The trunk/);
      expect(await press('colour r')).to.deep.equal(['day colour red ', 1]);
    });

    it('leaves no child of a command running', async () => {
      expect(await press('leave l')).to.deep.equal(['day leave left ', 0]);
      await expectNoneLeft();
    });

    it('ends a command at the deadline, and offers none of its lines', () =>
      withShell(name, { program, name: 'day', env: { NUMBER: MARK, DEADLINE: '1' } }, async (session) => {
        for (const line of ['day hang h', 'day flood 9']) expect(await session.lineAfterTab(line)).to.equal(line);
        expect(count('starts', session)).to.equal(1);
        await expectNoneLeft();
      }));

    if (name !== 'fish') {
      it('says at the second TAB why a command failed', async () => {
        expect(await shell.listingAfterTab('day fail x')).to.include('value: no such thing');
      });
    }

    it('takes a plain reply from a program that speaks only protocol 1, and no table', () => {
      const old = `#!/bin/sh\n[ "$*" = 'complete --shell=plain --protocol=1' ] || touch ~/harm\nprintf '\\n\\036tabrule 1\\ndepart\\tLeave\\nsrc/\\n\\036end\\n'`;
      return withShell(name, { program, name: 'day', cwd: projectWith({ 'old/day': old }) }, async (session) => {
        expect(await session.lineAfterTab('old/day dep')).to.equal('old/day depart ');
        expect(await session.lineAfterTab('old/day s')).to.equal('old/day src/');
        expect(existsSync(join(session.home, 'harm'))).to.equal(false);
      });
    });
  });
}
