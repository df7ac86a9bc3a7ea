// Shells as people have them.
import { expect } from 'chai';
import { folderWith, projectWith } from '../support/folders.js';
import { COMPINIT, FARM, provide, SHELLS, sourceLine, withShell, wordsOf } from '../support/shells.js';

const cwd = folderWith({ 'src/main.ts': '', 'src/.dot': '' });

const SETTINGS = [
  ['bash', 'set -eu'],
  ['bash', 'set -o posix'],
  ['bash', 'set -o vi'],
  ['bash', 'set -f -C; IFS=a'],
  ['bash', 'shopt -s failglob extglob'],
  ['bash', 'shopt -s nullglob dotglob nocaseglob'],
  ['bash', 'shopt -s nocasematch'],
  ['bash', 'COMP_WORDBREAKS=" "'],
  ['bash', 'alias printf=false read=false compopt=false exec=false shopt=false complete=false declare=false'],
  ['bash', "bind 'set show-all-if-ambiguous on'; bind 'set visible-stats on'"],
  ['zsh', 'setopt nounset ksharrays shwordsplit'],
  ['zsh', 'setopt rcquotes globdots rcexpandparam nullglob noclobber promptsubst warncreateglobal'],
  ['zsh', 'setopt shglob ignorebraces ignoreclosebraces'],
  ['zsh', 'setopt kshglob noshortloops cshjunkieloops posixidentifiers nomultifuncdef nobareglobqual'],
  ['zsh', 'emulate sh; alias -g found=oops; alias local=false'],
  ['zsh', 'bindkey -v'],
  ['zsh', "zmodload zsh/complist; zstyle ':completion:*' menu select; zstyle ':completion:*' group-name ''"],
  ['zsh', 'alias compadd=false shift=false exec=false'],
  ['fish', 'fish_vi_key_bindings'],
];

describe('shell settings', () => {
  for (const [name, before] of SETTINGS) {
    it(`${name}: ${before}`, () =>
      withShell(name, { program: FARM, cwd, before }, async (shell) => {
        provide(shell, ["it's *"]);
        expect(shell.startup).to.equal('');
        for (const [line, last] of Object.entries({
          'farm -q plant beans in no': 'north',
          'farm harvest -f --season=sp': '--season=spring',
          'farm harvest --hel': '--helper',
          'farm tag test:u': 'test:unit',
          'farm open src/m': 'src/main.ts',
          'farm pick i': "it's *",
          'farm exec farm wea': 'weather',
          'farm open nothing': 'nothing',
        })) {
          expect((await shell.argumentsAfterTab(line)).at(-1), line).to.equal(last);
        }
        expect(wordsOf(await shell.listingAfterTab('farm plant beans '))).to.include.members(['in', 'anywhere']);
      }));
  }

  it('bash: menu-complete goes through the values alone', () =>
    withShell('bash', { program: FARM, before: "bind 'TAB: menu-complete'" }, async (shell) => {
      provide(shell, [{ value: 'a b', description: 'First' }, 'c$d']);
      expect(await shell.argumentsAfterTab('farm plant beans ', '\t')).to.deep.equal(['plant', 'beans', 'in']);
      expect(await shell.argumentsAfterTab('farm pick ')).to.deep.equal(['pick', 'a b']);
      expect(await shell.argumentsAfterTab('farm pick ', '\t')).to.deep.equal(['pick', 'c$d']);
    }));

  it('bash: show-all-if-ambiguous lists descriptions, and inserts only what the values share', () =>
    withShell('bash', { program: FARM, before: "bind 'set show-all-if-ambiguous on'" }, async (shell) => {
      provide(shell, [
        { value: 'ab c', description: 'Same' },
        { value: 'ab$', description: 'Same' },
      ]);
      for (const [line, after] of [
        ['farm pl', 'farm pl'],
        ['farm pick a', 'farm pick ab'],
        ['farm tag te', 'farm tag test:'],
      ]) {
        expect(await shell.lineAfterTab(line)).to.equal(after);
      }
      expect(await shell.listingAfterTab('farm pl')).to.include('Sow a crop');
      expect(await shell.listingAfterTab('farm pick ab')).to.include('Same');
    }));

  it('bash: completion-ignore-case is followed, on and off', () =>
    withShell('bash', { program: FARM }, async (shell) => {
      expect(await shell.lineAfterTab('farm tag cap')).to.equal('farm tag cap');
      await shell.run("bind 'set completion-ignore-case on'");
      expect(await shell.lineAfterTab('farm tag cap')).to.equal('farm tag Capital ');
    }));

  it('bash: ble.sh is told to take entries as they are, and is given none that is not a value', () => {
    // ble.sh stands in for compopt with a function, and quotes entries and adds files unless it is told not to.
    const after = `BLE_ATTACHED=1; compopt() { echo "$*" >>~/told; }`;
    return withShell('bash', { program: FARM, after }, async (shell) => {
      expect(await shell.listingAfterTab('farm name ')).to.equal('');
      expect(await shell.run('cat ~/told'))
        .to.include('-o noquote -o ble/syntax-raw')
        .and.include('+o ble/default');
    });
  });

  it('bash: under ble.sh, a word break that was quoted stays in the word, and no answer is kept', () =>
    withShell('bash', { program: FARM, cwd: folderWith({ 'ts12:30.log': '' }) }, async (shell) => {
      // It calls the function with no quotes in the line, and replaces the whole of the last of COMP_WORDS.
      const reply = (line, ...words) =>
        shell.run(
          `BLE_ATTACHED=1 COMP_LINE='${line}' COMP_POINT=${line.length} COMP_CWORD=${words.length - 1}; COMP_WORDS=(${words.join(' ')})` +
            '; _tabrule_farm farm; echo "${COMPREPLY[*]} ${#_tabrule_farm__last_answer[@]}"',
        );
      provide(shell, ['test:unit', 'me@host']);
      expect(await reply('farm pick test:u', 'farm', 'pick', 'test:u')).to.equal('test:unit 0');
      expect(await reply('farm pick test:u', 'farm', 'pick', 'test', ':', 'u')).to.equal('unit 0');
      expect(await reply('farm pick me@h', 'farm', 'pick', 'me', '@', 'h')).to.equal('host 0');
    }));

  it('fish: suggests no file where none belongs', () =>
    withShell('fish', { program: FARM, cwd }, async (shell) => {
      // Autosuggestions run no condition, which is the same as a condition that fails.
      await shell.run('function _tabrule_farm; false; end');
      expect(await shell.lineAfterTab('farm weather sr')).to.equal('farm weather sr');
    }));

  it('fish: drops an older script of the same name, which it would load at the first TAB', () => {
    const before = "mkdir ~/old; echo 'complete -c farm -a plastic' >~/old/farm.fish; set -a fish_complete_path ~/old";
    return withShell('fish', { program: FARM, before }, async (shell) => {
      expect(await shell.lineAfterTab('farm pla')).to.equal('farm plant ');
    });
  });

  it('zsh: menu select goes through the values alone', () =>
    withShell(
      'zsh',
      { program: FARM, after: "zmodload zsh/complist; zstyle ':completion:*' menu yes select" },
      async (shell) => {
        provide(
          shell,
          ['a b', 'c$d'].map((value) => ({ value, description: `Text of ${value}` })),
        );
        expect(await shell.argumentsAfterTab('farm pick ', '\t\r')).to.deep.equal(['pick', 'c$d']);
      },
    ));

  it('zsh: matchers and complete_in_word work on the table and on providers', () => {
    const after = "setopt complete_in_word; zstyle ':completion:*' matcher-list 'm:{a-z}={A-Z}' 'r:|[:-]=* r:|=*'";
    return withShell('zsh', { program: FARM, after }, async (shell) => {
      provide(shell, ['north-gate', 'north-wall']);
      for (const [line, last] of [
        ['farm tag cap', 'Capital'],
        ['farm tag t:u', 'test:unit'],
        ['farm pick n-g', 'north-gate'],
        ['farm pick no⇥wall', 'north-wall'],
        ['farm we⇥her', 'weather'],
      ]) {
        expect((await shell.argumentsAfterTab(line)).at(-1)).to.equal(last);
      }
    });
  });

  for (const name of SHELLS) {
    it(`${name}: programs with similar names stay apart`, () => {
      const names = ['my-app', 'my_app', 'my.app', 'my_2dxapp'];
      const source = (at) => `#!/usr/bin/env node
        import { arg, dispatcher, on, runCli } from 'tabrule';
        await runCli(dispatcher([on(['word${at}', arg('x', () => ['value${at}'])], () => {})]), { name: '${names[at]}' });`;
      const bin = projectWith(
        Object.fromEntries(
          names.flatMap((it, at) => [
            [`${at}.js`, source(at)],
            [it, { link: `${at}.js` }],
          ]),
        ),
      );
      const load = (name === 'zsh' ? COMPINIT : '') + names.map((it) => sourceLine(name, it)).join('\n');
      return withShell(name, { load, env: { PATH: `${bin}:${process.env.PATH}` } }, async (shell) => {
        for (const [at, it] of names.entries()) {
          expect(await shell.argumentsAfterTab(`${it} `, '\t')).to.deep.equal([`word${at}`, `value${at}`]);
        }
      });
    });
  }
});
