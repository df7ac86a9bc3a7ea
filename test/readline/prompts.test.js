import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { createInterface as createPromisesInterface } from 'node:readline/promises';
import { PassThrough } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { expect } from 'chai';
import { arg, dispatcher, on } from 'tabrule';
import { askPath, completer, pathCompleter, repl } from 'tabrule/readline';
import animals from '../../examples/animal-rules.js';
import { folderWith, plant, ROOT } from '../support/folders.js';
import { withShell } from '../support/shells.js';

const [BACKSPACE, LEFT, END] = ['\x7f', '\x1b[D', '\x05'];

/** Starts an example on a terminal. `press` types a text, then one more key by itself, and waits for the screen's end. */
function inExample(example, cwd, prompt, action) {
  return withShell('bash', { cwd }, async (shell) => {
    shell.type(`${join(ROOT, 'examples', example)}\r`);
    await shell.waitFor(new RegExp(`^${prompt}$`, 'm'));
    await action(async (text, key, ending) => {
      // To readline, a TAB that arrives with more text behind it is pasted text.
      shell.type(text + key);
      return shell.waitFor(ending);
    }, shell);
  });
}

describe('the REPL on a terminal', () => {
  it('lists each level of the menu, and runs the line', () =>
    inExample('animal-repl.js', ROOT, 'animals> ', async (press) => {
      await press('', '\t', /\nkill +-- Remove an animal\nselect +-- Choose an animal\nanimals> $/);
      await press('select c', '\t', /\ncamel +cat +cow\nanimals> select c$/);
      await press('am', '\t', /> select camel $/);
      await press('', '\t', /\ngive .*\ntake_to .*\nanimals> select camel $/);
      await press('give ', '\t', /\nfish +meat +pasture\nanimals> select camel give $/);
      await press(`${BACKSPACE.repeat(5)}take_to `, '\t', /\ndesert +sea +wood\nanimals> select camel take_to $/);
      expect(await press('sea', '\r', /sea\.\nanimals> $/)).to.include('The camel goes to the sea.');
    }));

  it('completes in the middle of a line, and survives a wrong one', () =>
    inExample('animal-repl.js', ROOT, 'animals> ', async (press) => {
      await press(`select dgive meat${LEFT.repeat(9)}`, '\t', /> select dog give meat$/);
      await press(END, '\r', /The dog eats the meat\.\nanimals> $/);
      expect(await press('kill camle', '\r', /dog, cat\nanimals> $/)).to.include('Did you mean "camel"?');
    }));
});

describe('the path prompt on a terminal', () => {
  const cwd = folderWith({
    'two words/my file': '',
    'link-file': { link: 'two words/my file' },
    'link-dir': { link: 'two words' },
  });

  it('adds a slash to a folder and nothing to a file', () =>
    inExample('path-prompt.js', cwd, 'Path: ', async (press) => {
      await press('link-', '\t', /\nlink-dir\/ +link-file\nPath: link-$/);
      await press('x', '\r', /"link-x" does not exist\.\nPath: $/);
      await press('tw', '\t', /Path: two words\/$/);
      await press('', '\t', /Path: two words\/my file$/);
      expect(await press('', '\r', /Chose.*\n/)).to.include('Chose the file "two words/my file"');
    }));

  it('keeps ~ as typed, and gives a path that exists', () =>
    inExample('path-prompt.js', cwd, 'Path: ', async (press, { home }) => {
      plant(home, { 'my docs/': '' });
      await press('~/my', '\t', /Path: ~\/my docs\/$/);
      expect(await press('', '\r', /Chose.*\n/)).to.include(`Chose the folder "${home}/my docs/"`);
    }));
});

describe('tabrule/readline in process', () => {
  const streams = (text) => ({ input: new PassThrough().end(text), output: new PassThrough({ encoding: 'utf8' }) });
  const say = dispatcher([
    on(['say', arg('text', ["it's #1", 'a b'])], (match) => match.args.text),
    on('exit', (match, { exit }) => exit()),
  ]);

  for (const [name, create] of Object.entries({
    readline: createInterface,
    'readline/promises': createPromisesInterface,
  })) {
    it(`completes for node:${name}`, async () => {
      const lines = create({
        input: new PassThrough(),
        output: new PassThrough(),
        terminal: true,
        completer: completer(animals),
      });
      lines.write('select cow t');
      lines.write(null, { name: 'tab' });
      await setImmediate();
      expect(lines.line).to.equal('select cow take_to ');
      lines.close();
    });
  }

  it('quotes what it inserts, as the REPL reads it', async () => {
    expect(await completer(say)('say it')).to.deep.equal([["it\\'s\\ #1 "], 'it']);
    expect(await completer(say)('say "a')).to.deep.equal([['a b" '], 'a']);
    const { input, output } = streams(`say it\\'s\\ #1\nsay "a b\nexit\nsay "a b"\n`);
    await repl(say, { input, output, prompt: '' });
    expect(output.read()).to.equal(`it's #1\na " quote is not closed\n`);
  });

  it('completes whole paths where the delimiter is not a space', async () => {
    expect(await completer(dispatcher({ delimiter: '/' }, [on(['a', 'bc'], () => {})]))('/a/b')).to.deep.equal([
      ['/a/bc'],
      '/a/b',
    ]);
  });

  it('can insist on a directory, and gives nothing when the input ends', async () => {
    const folder = folderWith({ file: '', 'folder/': '' });
    expect(await pathCompleter({ only: 'directory' })(`${folder}/f`)).to.deep.equal([['folder/'], 'f']);
    expect(await askPath('', { ...streams(`${folder}/file\n${folder}/folder \n`), only: 'directory' })).to.equal(
      `${folder}/folder`,
    );
    expect(await askPath('', streams('no-such-path\n'))).to.equal(undefined);
  });
});
