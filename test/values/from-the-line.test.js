// Values that depend on the line, in real shells and in the engine.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { arg, cached, dispatcher, number, on, option, output, pair } from 'tabrule';
import { folderWith, projectWith } from '../support/folders.js';
import { offered } from '../support/offered.js';
import { offeredFrom } from '../support/run.js';
import { ALL_SHELLS, COMPINIT, exportLine, SHELLS, sourceLine, useShell, withShell } from '../support/shells.js';

const cwd = projectWith({
  'bin/helper': '#!/bin/sh',
  'tool.js': `#!/usr/bin/env node
    import { appendFileSync, existsSync, readFileSync } from 'node:fs';
    import { arg, commandLine, dispatcher, fallback, files, on, option, output, runCli, suggest, text } from 'tabrule';
    appendFileSync(process.env.HOME + '/starts', '.');
    const act = () => {};
    const area = option('--area', { short: '-a', value: text(), env: 'AREA', default: 'hill', description: 'Where' });
    const kind = option('--kind', { value: text() });
    const bird = arg('bird', ['heron']);
    const config = process.env.HOME + '/team';
    const defaultFrom = () => (existsSync(config) ? readFileSync(config, 'utf8').trim() : undefined);
    const team = option('--team', { value: text(), env: 'TEAM', defaultFrom, default: 'red' });
    const book = option('--book', { short: '-b', value: text(), repeatable: true });
    const shelf = option('--shelf', { value: text(), variadic: true, default: ['top', 'low'] });
    const folder = option('--folder', { short: '-C', value: text(), env: 'FOLDER', default: '.' });
    const joined = (...words) => arg('it', output('sh', ['-c', 'IFS=+; echo "got+$*"', 'sh', ...words]));
    await runCli(dispatcher({ options: [area, kind] }, [
      on(['team', joined(team)], { options: [team] }, act),
      on(['books', joined(['b', book])], { options: [book] }, act),
      on(['book', joined(book)], { options: [book] }, act),
      on(['shelves', joined(['s', shelf])], { options: [shelf] }, act),
      on(['read', arg('file', files({ from: folder }))], { options: [folder] }, act),
      on(['count', arg('nest', output('printf', ['%s-nest\\\\tA nest\\\\n', area]))], { description: 'Count nests' }, act),
      on(['ring', bird, arg('ring', output('printf', ['%s-%s\\\\n', bird, area]))], act),
      on(['find', arg('what', output('printf', ['%s\\\\tFound\\\\n', 'all', 'any', ['only', kind]]))], act),
      on(['ask', arg('what', () => [{ value: 'one', description: 'First' }, 'other'])], act),
      on(['wrap', arg('rest', commandLine('helper'))], act),
      fallback(arg('plugin', suggest(['neat'])), act),
    ]), { name: 'tool' });`,
});
const program = join(cwd, 'tool.js');
const HELPER = {
  bash: '_helper() { COMPREPLY=($(compgen -W \'alpha --jobs\' -- "$2")); }; complete -F _helper helper',
  zsh: '_helper() { compadd - alpha --jobs }; compdef _helper helper',
  fish: "complete -c helper -f -a 'alpha --jobs'",
};

for (const name of SHELLS) {
  describe(`values from the line in ${name}`, () => {
    const shell = useShell(name, {
      program,
      cwd,
      after: HELPER[name],
      env: { PLACE: 'moor', PATH: `${cwd}/bin:${process.env.PATH}` },
    });
    const last = async (line) => {
      const { size } = statSync(join(shell.home, 'starts'));
      const words = await shell.argumentsAfterTab(`tool ${line}`);
      return [words.at(-1), statSync(join(shell.home, 'starts')).size - size];
    };

    for (const [line, word, starts = 0] of [
      ['count h', 'hill-nest'],
      ['-alake count l', 'lake-nest'],
      ["count --area 'x $(touch ran)' x", 'x $(touch ran)-nest'],
      ['ring heron --area=sea h', 'heron-sea'],
      ['find on', 'on'],
      ['find --kind owl on', 'only'],
      ['find --kind=-f al', 'al'],
      ['count -a $PLACE m', 'moor-nest', 1],
      ['team --team green g', 'got+green'],
      ['books g', 'got+'],
      ['books -b x g', 'got+b+x'],
      ['books -b x --book=y g', 'got+b+x+b+y', 1],
      ['book -b x -b y g', 'got+y'],
      ['shelves g', 'got+s+top+s+low', 1],
      ['read tool.j', 'tool.js'],
      ['read -C bin he', 'helper', 1],
      ['wrap al', 'alpha'],
      ['wrap --jobs al', 'alpha'],
      ['wrap alpha --j', '--jobs'],
      ['ne', 'neat'],
      ['unknown --odd tool.j', 'tool.js'],
      ['ring owl tool.j', 'tool.j'],
    ]) {
      it(`gives ${word} for "${line}"`, async () => expect(await last(line)).to.deep.equal([word, starts]));
    }

    it('calls defaultFrom at each TAB that needs it, after the line and the variable', async () => {
      expect(await last('team g')).to.deep.equal(['got+red', 1]);
      await shell.run('echo blue >~/team');
      expect(await last('team g')).to.deep.equal(['got+blue', 1]);
      await shell.run(exportLine(name, 'TEAM', 'pink'));
      expect(await last('team g')).to.deep.equal(['got+pink', 0]);
    });

    it('starts paths in the folder that a variable names', async () => {
      await shell.run(exportLine(name, 'FOLDER', 'bin'));
      expect(await last('read he')).to.deep.equal(['helper', 1]);
    });

    it('reads a variable only if the program would get it', async () => {
      await shell.run(name === 'fish' ? 'set -g AREA bog' : 'AREA=bog');
      expect(await last('count ')).to.deep.equal(['hill-nest', 0]);
      await shell.run(exportLine(name, 'AREA', 'bog'));
      expect(await last('count ')).to.deep.equal(['bog-nest', 0]);
    });
  });
}

for (const name of ALL_SHELLS) {
  describe(`--no-descriptions in ${name}`, () => {
    it('lists the words alone, whoever answers', () => {
      const load = (name === 'zsh' ? COMPINIT : '') + sourceLine(name, 'tool', '--no-descriptions');
      return withShell(name, { program, cwd, load }, async (shell) => {
        for (const [line, word, description] of [
          ['', 'count', 'Count'],
          ['count --', '--area', 'Where'],
          ['find a', 'any', 'Found'],
          ['ask o', 'other', 'First'],
        ]) {
          expect(await shell.listingAfterTab(`tool ${line}`))
            .to.include(word)
            .and.not.include(description);
        }
      });
    });
  });
}

describe('what a provider sees', () => {
  const port = option('--port', { value: number(), env: 'TEST_PORT', default: 80, parse: (it) => ({ it }) });
  const toolWith = (provider) => dispatcher({ options: [port] }, [on(['open', arg('what', provider)], () => {})]);
  const before = process.env.XDG_CACHE_HOME;
  afterEach(() => {
    delete process.env.TEST_PORT;
    if (before) process.env.XDG_CACHE_HOME = before;
    else delete process.env.XDG_CACHE_HOME;
  });

  for (const [title, provider] of Object.entries({
    get: ({ get }) => [`p${get(port)}`],
    'a cached get': cached(({ get }) => [`p${get(port)}`], { seconds: 60 }),
    'a cached output': cached(output('printf', ['p%s', port]), { seconds: 60 }),
  })) {
    it(`through ${title}: the line, else the variable, else the default`, async () => {
      process.env.XDG_CACHE_HOME = folderWith();
      expect(await offered(toolWith(provider), 'open ')).to.deep.equal(['p80']);
      process.env.TEST_PORT = '81';
      expect(await offered(toolWith(provider), 'open ')).to.deep.equal(['p81']);
      expect(await offered(toolWith(provider), 'open --port 82 ')).to.deep.equal(['p82']);
    });
  }
});

describe('a pair with others', () => {
  const tool = dispatcher([on(arg('it', pair({ tier: ['back'] }, '=', { others: ['me'] })), ({ args }) => args.it)]);

  it('takes any other key, with its own source', async () => {
    expect(await tool.run('owner=me')).to.deep.equal({ key: 'owner', value: 'me' });
    expect(await offered(tool, 'owner=')).to.deep.equal(['owner=me']);
    expect(tool.dispatch('tier=me').hasMatches).to.equal(false);
    expect(tool.dispatch('=me').hasMatches).to.equal(false);
  });

  it('can be said in a definition file, as can values from the line and a fallback', async () => {
    const text = `version: 1
name: t
options: [{ name: --ns, short: -n, value: any, default: home, placeholder: name }]
rules:
  - on: [get, { arg: kind }, { arg: it, value: { output: [printf, '%s-%s', { arg: kind }, [{ option: -n }]] } }]
    examples: t get pod
  - on: [tag, { arg: it, value: { pair: { a: [b] }, others: [c] } }]
  - on: [run, { arg: it, value: { commandLine: make } }]
  - fallback: { arg: plugin, value: { suggest: [neat] } }`;
    const file = join(folderWith({ 'd.yaml': text }), 'd.yaml');
    const lines = ['t get pod ', 't --ns x get pod ', 't tag z=', 't n'];
    expect((await Promise.all(lines.map((line) => offeredFrom(file, line)))).flat()).to.deep.equal([
      'pod-home',
      'pod-x',
      'z=c',
      'neat',
    ]);
  });
});
