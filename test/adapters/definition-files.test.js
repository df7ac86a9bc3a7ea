import { readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { expect } from 'chai';
import { parse } from 'yaml';
import { folderWith, plant, projectWith, projectWithCopy, ROOT } from '../support/folders.js';
import { offeredFrom, runNode, TABRULE } from '../support/run.js';
import { ALL_SHELLS, MORE_SHELLS, withDefinition } from '../support/shells.js';
import { userWithTool } from '../support/tool.js';

const SHIP = join(ROOT, 'test/fixtures/format-1/definition.yaml');
const NOTES = join(ROOT, 'examples/notes/notes.yaml');
const ship = readFileSync(SHIP, 'utf8');

const tabrule = (cwd, ...args) => runNode(TABRULE, args, { cwd });

describe('a definition file', () => {
  const cwd = folderWith({ 'a.json': '', 'a.txt': '', 'app/': '' });

  for (const [line, words] of Object.entries({
    'ship ': ['remote', 'rem', 'send'],
    'ship -e ': ['no', '1.10', '007', 'null'],
    'ship --force --': [],
    'ship rem x drop ': ['as', 'done'],
    'ship rem x add as 12 ': ['done'],
    'ship send a': ['a.json', 'app/'],
    'ship send a.json a': ['app/'],
    'ship send --tags a+': ['a+b'],
    'ship send --set dir=a': ['dir=app/'],
    'ship send --to ': ['one', 'two'],
    'ship send --say ': ['z', 'y'],
    'ship send --note x --log a.t': ['a.txt'],
  })) {
    it(`offers ${JSON.stringify(words)} for "${line}"`, async () => {
      expect(await offeredFrom(SHIP, line, { cwd, env: { XDG_CACHE_HOME: folderWith() } })).to.deep.equal(words);
    });
  }

  it('reads the same with a byte-order mark, CRLF, UTF-16 or an upper-case extension', async () => {
    const windows = `\ufeff${ship.replaceAll('\n', '\r\n')}`;
    const files = {
      'a.yml': windows,
      'B.YAML': Buffer.from(windows, 'utf16le'),
      c: Buffer.from(windows, 'utf16le').swap16(),
    };
    const folder = folderWith(files);
    for (const file of Object.keys(files))
      expect(await offeredFrom(join(folder, file), 'ship -e 0')).to.deep.equal(['007']);
  });

  it("keeps JSON's numbers as they were written, at TAB too", () => {
    const json =
      '\ufeff{"version": 1,\r\n\t"name": "v", "rules": [{"on": [{"arg": "x", "value": [1.10, "a \\" 2", true]}], "hidden": false}]}';
    return withDefinition('bash', join(folderWith({ 'v.JSON': json }), 'v.JSON'), {}, async (shell) => {
      for (const line of ['v 1', "v '1"]) expect(await shell.argumentsAfterTab(line)).to.deep.equal(['1.10']);
    });
  });

  for (const [message, text] of Object.entries({
    '3:1: unknown key "rulse". Did you mean "rules"?': 'rulse: []',
    '4:5: unknown key "no". Did you mean "on"?': 'rules:\n  - no: a',
    '4:5: the key "rules" is missing': 'rules:\n  - under: a',
    '3:32: expected true or false, found "maybe"': 'rules: [{on: a,        hidden: maybe}]',
    '3:8: expected a list, found a mapping': 'rules: {on: a}',
    '3:30: unknown source "file". Did you mean "files"?': 'options: [{name: --a, value: file}]',
    '5:5: option "-e" is already used by --env':
      'options:\n  - {name: --env, short: -e}\n  - {name: --edit, short: -e}',
    '3:11: option --a conflicts with "--b"': 'options: [{name: --a, conflicts: --b}]',
    '3:11: option "a": a name is': 'options: [{name: a}]',
    '3:24: Invalid regular expression': "rules: [{on: {pattern: '('}}]",
    '3:1: the key "name" stands here twice': 'name: b',
    '3:8: the alias *x names no anchor': 'rules: *x',
    '3:14: tags are not read': 'rules: [{on: !x y}]',
    '3:10: Flow sequence': 'rules: [a',
  })) {
    it(`reports ${message}`, async () => {
      const { stderr, stdout, exitCode } = await tabrule(
        folderWith({ 'd.yaml': `version: 1\nname: a\n${text}` }),
        'completion',
        'bash',
        '--from',
        'd.yaml',
      );
      expect([stderr.slice(0, message.length + 7), stdout, exitCode]).to.deep.equal([`d.yaml:${message}`, '', 2]);
    });
  }

  for (const [message, files] of Object.entries({
    'd:1:10: this tabrule reads version 1 of the format, not "2"': { d: 'version: 2\nfuture: x' },
    'd:1:1: the key "version" is missing': { d: 'name: a' },
    'd:1:1: the file is empty': { d: '' },
    'd:2:7: the name "a b" is not safe': { d: 'version: 1\nname: a b' },
    'd: it does not name its program': { d: 'version: 1' },
    'd: no such file': {},
  })) {
    it(`reports ${message}`, async () =>
      expect((await tabrule(folderWith(files), 'completion', 'zsh', '--from=d')).stderr).to.include(message));
  }

  it('has a schema that takes the examples and refuses mistakes', () => {
    const schema = JSON.parse(readFileSync(new URL(import.meta.resolve('tabrule/schema.json')), 'utf8'));
    const isValid = new Ajv({ strict: false }).compile(schema);
    for (const text of [
      ship.replace('null', "'null'").replace(', description: null', ''),
      readFileSync(NOTES, 'utf8'),
    ]) {
      expect(isValid(parse(text, { merge: true })), JSON.stringify(isValid.errors)).to.equal(true);
    }
    const wrong = [
      { rulse: [] },
      { rules: [{ under: 'a' }] },
      { options: [{ name: '--a', value: { cache: 1, files: [] } }] },
    ];
    for (const data of wrong) expect(isValid({ version: 1, ...data }), JSON.stringify(data)).to.equal(false);
  });
});

describe('--from with a module', () => {
  it("takes a dispatcher, under another's name", () =>
    withDefinition('zsh', join(ROOT, 'examples/animal-rules.js'), { flags: '--name beasts' }, async (shell) => {
      expect(await shell.lineAfterTab("beasts 'kill' d")).to.equal("beasts 'kill' dog ");
    }));

  it('takes a dispatcher that another copy of tabrule made', async () => {
    const project = projectWithCopy({ 'rules.mjs': readFileSync(join(ROOT, 'examples/animal-rules.js')) });
    expect(await offeredFrom(join(project, 'rules.mjs'), 'animals k')).to.deep.equal(['kill']);
  });

  it('refuses any other export', async () => {
    const { stderr } = await tabrule(
      projectWith({ 'a.js': 'export default 1' }),
      'completion',
      'fish',
      '--from',
      'a.js',
    );
    expect(stderr).to.equal('tabrule: a.js: its default export is neither a dispatcher nor a Fig spec\n');
  });
});

describe('tabrule explain', () => {
  it('shows the words, the rules, the candidates and who answers', async () => {
    const explain = async (line) => (await tabrule(ROOT, 'explain', '--from', SHIP, line)).stdout;
    expect(await explain('ship rem x d')).to.equal(
      'Words:\n  "ship" "rem" "x" "d" (the last is being typed)\nRules that match so far:\n' +
        '  remote <name> (add|drop) [as /^\\d+$/] done\nCandidates:\n  drop\nAnswered by: the table\n',
    );
    expect(await explain('ship send --to ')).to.include('Answered by: the callback');
  });
});

describe('the notes example', () => {
  const PATH = `${join(ROOT, 'examples/notes')}:${process.env.PATH}`;

  for (const name of ALL_SHELLS) {
    it(`completes in ${name}`, () =>
      withDefinition(name, NOTES, { env: { PATH }, cwd: folderWith({ 'a.md': '', 'a.png': '' }) }, async (shell) => {
        await shell.run("notes add 'to do' buy milk");
        expect(await shell.run(await shell.lineAfterTab('notes cat t'))).to.equal('buy milk');
        expect(await shell.lineAfterTab('notes list --sort t')).to.equal('notes list --sort time ');
        expect(await shell.lineAfterTab('notes import a')).to.equal('notes import a.md ');
      }));

    it(`installs for ${name}, and follows changes to the file`, async () => {
      const user = userWithTool(
        { "it's here/n.yaml": readFileSync(NOTES), 'bin/tabrule': { link: TABRULE } },
        { PATH: `~/bin:${PATH}` },
      );
      const from = join(user.home, "it's here/n.yaml");
      const completion = (action) =>
        runNode(TABRULE, ['completion', action, '--shell', name, '--from', from], { env: user.env });
      await completion('install');
      expect((await completion('doctor')).stdout)
        .to.include('tabrule is on PATH')
        .and.include('is current')
        .and.include('a callback takes');
      plant(user.home, { "it's here/n.yaml": readFileSync(NOTES, 'utf8').replace('[show', '[shout') });
      utimesSync(from, new Date(), new Date(Date.now() + 2000));
      expect(await user.firstTab(name, 'notes sh')).to.equal('notes shout ');
      expect((await completion('uninstall')).stdout).to.include('Removed');
    });
  }

  for (const name of MORE_SHELLS) {
    it(`has a snapshot taken in ${name}, from a path that needs quotes`, async () => {
      const cwd = folderWith({ 'lines.txt': 'notes li', "it's here/n.yaml": readFileSync(NOTES) });
      const { stdout } = await tabrule(cwd, 'snapshot', '--from', "it's here/n.yaml", 'lines.txt', '--shell', name);
      expect(stdout).to.include(`  ${name}: "notes list "\n`);
    });
  }

  it('has a snapshot taken with --from', async () => {
    const cwd = folderWith({ 'lines.txt': 'notes li' });
    expect((await tabrule(cwd, 'snapshot', '--from', NOTES, 'lines.txt', '--shell', 'fish')).stdout).to.include(
      'notes li⇥\n  - list  # Print the titles\n  fish: "notes list "\n',
    );
  });
});
