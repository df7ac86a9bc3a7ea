import { expect } from 'chai';
import { folderWith } from '../support/folders.js';
import { FARM, MORE_SHELLS, provide, useShell, withShell } from '../support/shells.js';

if (MORE_SHELLS.includes('powershell')) {
  describe('powershell', () => {
    const cwd = folderWith({
      'src/a b.ts': '',
      'src/c*.ts': '',
      'src/c1': '',
      'src/d e/f': '',
      'app/[id]/page.ts': '',
      'app/i': '',
    });
    const strict = "Set-StrictMode -Version Latest; $ErrorActionPreference = 'Stop'";
    const encoding = '[Console]::OutputEncoding = [Text.Encoding]::Latin1';
    const shell = useShell('powershell', { program: FARM, cwd, before: `${strict}; $where = 'src'` });

    for (const [line, more, path] of [
      ['$where/a', '', 'src/a b.ts'],
      ['"${where}/a', '', 'src/a b.ts'],
      ['$where/c`*', '', 'src/c*.ts'],
      ['$where/d', 'f', 'src/d e/f'],
      ["'src/d", "f'", 'src/d e/f'],
      ["'src/d⇥'", 'f', 'src/d e/f'],
      ['app/[', 'page.ts', 'app/[id]/page.ts'],
      ['app/[', 'p\t', 'app/[id]/page.ts'],
      ['$where/../app/[', 'page.ts', 'src/../app/[id]/page.ts'],
      ['\u2018src/a', '', 'src/a b.ts'],
    ]) {
      it(`completes the path ${line}`, async () =>
        expect(await shell.argumentsAfterTab(`farm open ${line}`, more)).to.deep.equal(['open', path]));
    }

    it('keeps the quote after the cursor behind a folder', async () =>
      expect(await shell.lineAfterTab("farm open 'src/d⇥'")).to.equal("farm open 'src/d e/'"));

    it('leaves a word that is to be typed on in one piece', async () => {
      for (const [value, typed] of [
        ['-Dlog.level=', '`-Dlo'],
        ['-a:b/', '`-a'],
        ['a b=', 'a'],
      ]) {
        provide(shell, [{ value, noSpace: true }]);
        expect(await shell.argumentsAfterTab(`farm pick -- ${typed}`, 'Z')).to.deep.equal(['pick', '--', `${value}Z`]);
      }
    });

    for (const how of ['Complete', 'TabCompleteNext', 'MenuComplete']) {
      it(`gives a script that stands for the program a list as one word, with ${how}`, () => {
        const after = `Set-PSReadLineKeyHandler Tab ${how}`;
        return withShell('powershell', { program: FARM, cwd, after }, async (session) => {
          for (const [typed, word] of [
            ['--tools rake,sc', 'rake,scythe'],
            ['--tools=rake,cart,', '--tools=rake,cart,scythe'],
            ['--tools ra\t,c\t,', 'rake,cart,scythe'],
          ]) {
            const line = await session.lineAfterTab(`farm harvest ${typed}`);
            expect(await session.run(`& { printf '<%s>' $args } ${line}; ''`)).to.include(`<${word}>`);
          }
        });
      });
    }

    it('gives Windows PowerShell 5.1 one line, and none of the code to parse', async () => {
      const script = '(farm completion powershell | Out-String)';
      const tokens = `$t = $null; $null = [Management.Automation.Language.Parser]::ParseInput(${script}, [ref] $t, [ref] $null)`;
      expect(await shell.run(`${tokens}; @($t.Kind -match 'Question|AndAnd|OrOr').Count`)).to.equal('0');
      expect(await shell.run(`${script}.Replace('$PSVersionTable.PSVersion.Major', '5') | Invoke-Expression`)).to.equal(
        'WARNING: This completion script needs PowerShell 7 (pwsh).',
      );
    });

    it('shows a provider the options after the cursor', async () =>
      expect(await shell.lineAfterTab('farm visit north n⇥ -s summer')).to.include('north north-summer '));

    it('takes an expression for one word', async () => {
      for (const word of ['{ a; b | c }', '@{ a = 1; b = 2 }', '$PWD.Path', "'it''s'"])
        expect(await shell.lineAfterTab(`farm pick ${word} --qu`)).to.equal(`farm pick ${word} --quiet `);
    });

    it('leaves out what would not arrive', async () => {
      provide(shell, ['--%', 'a,b c']);
      for (const line of ["farm pick -- '--", 'farm pick a,b']) expect(await shell.lineAfterTab(line)).to.equal(line);
    });

    it('leaves the status, the errors and the environment as they were', async () => {
      const state = '"$LASTEXITCODE $($Error.Count) $((Get-ChildItem env:).Name)"';
      await shell.run("sh -c 'exit 3'");
      const before = await shell.run(state);
      for (const line of ['farm pla', 'farm fault exits x', 'farm open $nowhere/x']) await shell.lineAfterTab(line);
      expect(await shell.run(state)).to.equal(before);
    });

    for (const [what, before] of [
      ['a program', ''],
      ['a function', `function farm { & '${FARM}' @args }`],
    ]) {
      it(`reads UTF-8 from ${what}, whatever the console's encoding`, () =>
        withShell('powershell', { program: FARM, before: `${before}\n${encoding}` }, async (session) => {
          provide(session, ['über 日本']);
          expect(await session.lineAfterTab('farm pick ')).to.equal("farm pick 'über 日本' ");
          const state = '"$([Console]::OutputEncoding.WebName) $(Test-Path env:COMP_LINE)"';
          expect(await session.run(state)).to.equal('iso-8859-1 False');
        }));
    }
  });
}
