import { expect } from 'chai';
import { folderWith, plant } from '../support/folders.js';
import {
  FARM,
  MORE_SHELLS,
  nushellFolders,
  provide,
  RC_FILE,
  sourceLine,
  withShell,
  wordsOf,
} from '../support/shells.js';
import { userWithTool } from '../support/tool.js';

const inNushell = (settings, action) => withShell('nushell', { program: FARM, ...settings }, action);
const completer = (closure) => `$env.config.completions.external.completer = ${closure}`;

if (MORE_SHELLS.includes('nushell')) {
  describe('nushell', () => {
    it("leaves other commands to the user's completer, whatever is loaded", () =>
      inNushell(
        {
          before: completer("{|spans| [($spans | str join '-')] }"),
          after: `^farm completion nushell | save ($nu.data-dir)/vendor/autoload/again.nu`,
        },
        async (shell) => {
          expect(await shell.lineAfterTab('other a b')).to.equal('other a other-a-b');
          expect(await shell.lineAfterTab('^farm pla')).to.equal('^farm plant ');
        },
      ));

    it('stays usable with the scripts of thirty programs', () =>
      inNushell({ before: completer('{|spans| [mine] }') }, async (shell) => {
        await shell.run('^farm completion nushell | save ~/farm.nu');
        for (let count = 0; count < 30; count++) await shell.run('source ~/farm.nu');
        expect(await shell.lineAfterTab('other m')).to.equal('other mine');
      }));

    it('leaves other commands to the files, if the user has no completer', () =>
      inNushell({ cwd: folderWith({ 'notes.txt': '' }) }, async (shell) => {
        expect(await shell.run("'other note' | commandline complete | str join")).to.equal('notes.txt');
      }));

    it('takes its inputs by name, and passes them on by name', () =>
      inNushell(
        { before: completer('{|buffer: string, spans: list<string>| [$buffer ...$spans] }') },
        async (shell) => {
          const ask = (words) => `do $env.config.completions.external.completer {command: [${words}]} {} 'the line'`;
          expect(await shell.run(`${ask('farm pla')} | get value | str join`)).to.equal('plant');
          expect(await shell.run(`${ask('other a')} | str join ,`)).to.equal('the line,other,a');
        },
      ));

    for (const [setting, typed, result] of [
      ["algorithm = 'fuzzy'", 'wthr', 'weather '],
      ["algorithm = 'substring'", 'eath', 'weather '],
      ["algorithm = 'substring'", 'wthr', 'wthr'],
      ['case_sensitive = true', 'WEA', 'WEA'],
      ['case_sensitive = false', 'WEA', 'weather '],
    ]) {
      it(`makes "${result}" of ${typed} with ${setting}`, () =>
        inNushell({ before: `$env.config.completions.${setting}` }, async (shell) => {
          expect(await shell.lineAfterTab(`farm ${typed}`)).to.equal(`farm ${result}`);
        }));
    }

    it('reads variables and its own kinds of string in earlier words', () =>
      inNushell({ env: { WHERE: 'south' } }, async (shell) => {
        for (const word of ['$env.WHERE', '`south`', "r#'south'#", '"\\u{73}outh"'])
          expect(await shell.lineAfterTab(`farm visit ${word} `)).to.equal(`farm visit ${word} south-gate `);
        for (const words of ['$"a (ls) b"', 'beans --season=(ls)'])
          expect(await shell.lineAfterTab(`farm plant ${words} any`)).to.equal(`farm plant ${words} anywhere `);
      }));

    it('quotes none of the values that share nothing, unless they need it', () =>
      inNushell({}, async (shell) => {
        provide(shell, ['my app', 'myself', 'zebra']);
        expect(await shell.lineAfterTab('farm pick ')).to.equal('farm pick ');
        expect(await shell.lineAfterTab('farm pick m')).to.equal('farm pick "my');
        expect(await shell.lineAfterTab('farm pick my')).to.equal('farm pick my');
        expect(wordsOf(await shell.listingAfterTab('farm pick m'))).to.include('myself');
      }));

    it('leaves the status, the jobs and the database as they were', () =>
      inNushell({}, async (shell) => {
        const state = '[(job list) (stor open | schema).tables (try { job recv --timeout 0sec })] | to nuon';
        await shell.prepare();
        shell.type("^sh -c 'exit 3'\r");
        await shell.waitFor(/exit 3'\n>>>/);
        shell.type(`print $"<($env.LAST_EXIT_CODE)> (${state})"; farm fault exits \t\x1b[19~`);
        expect(await shell.waitFor(/^<\d+>.*\]$/m)).to.include('<3> [[], {}, null]');
      }));

    it('has doctor find a completer that is set after the script', async () => {
      const user = userWithTool({ [RC_FILE.nushell]: sourceLine('nushell', 'tool') });
      plant(user.home, { [`${nushellFolders().config}/autoload/late.nu`]: completer('{|spans| [] }') });
      expect((await user.completion('doctor --shell nushell')).stdout).to.include('another completion shadows it');
    });
  });
}
