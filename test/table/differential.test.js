// The table never changes an answer: the same line gives the same result with it and without it, in a real shell.
import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import fc from 'fast-check';
import { buildGrammar } from '../support/build-grammar.js';
import { cliModels, optionsIn, wordsAfter } from '../support/cli-models.js';
import { folderWith, ROOT } from '../support/folders.js';
import { grammars, seeded, WORDS } from '../support/grammars.js';
import { SHELLS, sourceLine, withShell } from '../support/shells.js';

const cwd = folderWith({
  'a.json': '',
  'al.JSON': '',
  'list.txt': '',
  Lime: '',
  '.dot': '',
  'src/a:b.json': '',
  'src/in/': '',
  'odd/x y': '',
  link: { link: 'src' },
  gone: { link: 'nowhere' },
});
const STRAYS = [
  ...WORDS,
  '--',
  '-',
  '-ab',
  '-ba7',
  '--opt-a=add',
  '--opt-b=',
  '--opt-c',
  'src/',
  'src/a:',
  'odd/',
  'link/',
  '.',
  'ADD',
  '12',
  '--xyzzy',
  '-z',
  '-5',
  '$HOME',
  '$(echo add)',
  '~/x',
  '*.json',
  'café',
  "it's",
  '',
];

const MATCHING = {
  bash: "bind 'set completion-ignore-case on'",
  zsh: "zstyle ':completion:*' matcher-list '' 'm:{a-zA-Z}={A-Za-z}' 'l:|=* r:|=*'",
};

const step = fc.record({ pick: fc.nat(), dash: fc.nat(3), stray: fc.nat(5), joined: fc.boolean(), quote: fc.nat(5) });
const routes = fc.record({ steps: fc.array(step, { minLength: 1, maxLength: 5 }), cut: fc.nat(7), form: fc.nat(9) });

const eight = (arbitrary) => fc.array(arbitrary, { minLength: 8, maxLength: 8 });

/** Mostly follows what the engine offers, so that lines get deep, and ends in the start of a word. */
async function lineFor(subject, { steps, cut, form }) {
  const words = [];
  for (const { pick, dash, stray, joined } of steps) {
    const { length } = [...words, ''].join(' ');
    const offered = async (start) => (await subject.complete([...words, start])).map((path) => path.slice(length));
    const choices =
      stray === 3 ? STRAYS : [await offered(dash === 1 ? '-' : ''), await offered('')].find((it) => it.length);
    if (!choices) break;
    let word = choices[pick % choices.length];
    // Goes on into the parts of a pair or a list.
    for (let part = 0; part < 3 && (/[=/:]$/.test(word) || joined); part++) {
      const longer = await offered(/[=/:]$/.test(word) ? word : `${word},`);
      word = longer[(pick + part) % longer.length] ?? word;
    }
    const isValue = /^--opt-.$/.test(words.at(-1)) && !word.startsWith('-');
    words.push(isValue && joined ? `${words.pop()}=${word}` : word);
  }
  const whole = words.pop() ?? '';
  const start = whole.slice(
    0,
    (cut % 2 ? whole.indexOf('=') + 1 : whole.search(/[^=/:,]*$/)) + [0, 0, 1, 1, 2, 3, 6, 99][cut],
  );
  const typed = [start.toUpperCase(), start.slice(1)][form] ?? start;
  const last = form === 2 && !/["$]/.test(typed) ? `"${typed}` : typed.replace(/[ '$(*)~]/g, '\\$&');
  return [...words.map((word, at) => written(word, steps[at].quote)), last].join(' ');
}

/** A finished word as a person might type it. Expansions stay as they are. */
function written(word, quote) {
  if (/^[$~*]/.test(word)) return word;
  if (quote === 1 && !word.includes("'")) return `'${word}'`;
  return quote === 2 || word === '' ? `"${word}"` : word.replace(/[ ']/g, '\\$&');
}

/** Gives each definition to a program, and compares its lines with the table and without. */
async function compare(name, program, cases) {
  const link = { link: join(ROOT, 'test/programs', program) };
  const env = { SET_IN_TEST: 'add', PATH: `${folderWith({ walker: link, engine: link })}:${process.env.PATH}` };
  const differences = [];
  let answered = 0;
  await withShell(name, { cwd, before: MATCHING[name], env }, async (shell) => {
    const starts = () => statSync(join(shell.home, 'walker.starts')).size;
    const observe = async (command, line) => {
      const before = starts();
      const after = (await shell.lineAfterTab(`${command} ${line}`)).replace(command, '');
      // Where the TAB called back, both sides would be the engine.
      if (starts() > before) return undefined;
      return [after, (await shell.listingAfterTab(`${command} ${line}`)).replace(/ +/g, ' ')];
    };
    for (const { data, lines } of cases) {
      writeFileSync(join(shell.home, 'definition.json'), JSON.stringify(data));
      await shell.run(`${sourceLine(name, 'walker')}; ${sourceLine(name, 'engine')}`);
      for (const line of lines) {
        const walker = await observe('walker', line);
        if (!walker) continue;
        answered++;
        const engine = await observe('engine', line);
        if (String(walker) !== String(engine)) differences.push(JSON.stringify({ line, walker, engine, data }));
      }
    }
  });
  expect(differences.join('\n')).to.equal('');
  expect(answered, 'lines that the table answered').to.be.above(cases.flatMap(({ lines }) => lines).length / 2);
}

/** Any words of a framework's model in any order, and then the start of one. */
function modelLine(model, picks) {
  const values = [...optionsIn(model), ...model.commands.flatMap((it) => it.positionals)].flatMap((it) => it.choices);
  const words = picks[0] % 4 ? [model.commands[picks[0] % 2].name] : [];
  for (const pick of picks) {
    const choices = pick % 4 || !values.length ? wordsAfter(words, model) : values;
    words.push(choices[pick % choices.length]);
  }
  const last = words.pop();
  return [...words, last.slice(0, [0, 0, 1, 3, last.length - 1][picks[0] % 5])].join(' ');
}

for (const [at, name] of SHELLS.entries()) {
  describe(`the table in ${name}`, () => {
    it('gives what the engine gives', async () => {
      const cases = [];
      process.chdir(cwd);
      try {
        for (const [data, chosen] of fc.sample(fc.tuple(grammars, eight(routes)), seeded(16))) {
          cases.push({ data, lines: await Promise.all(chosen.map((route) => lineFor(buildGrammar(data), route))) });
        }
      } finally {
        process.chdir(ROOT);
      }
      await compare(name, 'grammar.js', cases);
    });

    it("gives what the engine gives where a framework's parser is not getopt (--full)", async () => {
      const picks = fc.array(fc.noBias(fc.nat(9999)), { minLength: 2, maxLength: 4 });
      const cases = fc.sample(fc.tuple(cliModels, eight(picks)), seeded(6)).map(([model, chosen], index) => ({
        data: { framework: ['yargs', 'cac', 'commander'][(at + index) % 3], model },
        lines: chosen.map((each) => modelLine(model, each)),
      }));
      await compare(name, 'modelled.js', cases);
    });
  });
}
