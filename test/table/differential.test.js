// The table never changes an answer: the same line gives the same result with it and without it, in a real shell.
import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import fc from 'fast-check';
import { buildGrammar } from '../support/build-grammar.js';
import { folderWith, ROOT } from '../support/folders.js';
import { grammars, seeded, WORDS } from '../support/grammars.js';
import { SHELLS, sourceLine, withShell } from '../support/shells.js';

const program = { link: join(ROOT, 'test/programs/grammar.js') };
const bin = folderWith({ walker: program, engine: program });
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

/** Mostly follows what the engine offers, so that lines get deep, and ends in the start of a word. */
async function lineFor(subject, { steps, cut, form }) {
  const words = [];
  for (const { pick, dash, stray, joined } of steps) {
    const { length } = [...words, ''].join(' ');
    const offered = async (start) => (await subject.complete([...words, start])).map((path) => path.slice(length));
    const choices =
      stray === 3 ? STRAYS : [await offered(dash === 1 ? '-' : ''), await offered('')].find((it) => it.length);
    if (!choices) break;
    const word = choices[pick % choices.length];
    const isValue = /^--opt-.$/.test(words.at(-1)) && !word.startsWith('-');
    words.push(isValue && joined ? `${words.pop()}=${word}` : word);
  }
  const whole = words.pop() ?? '';
  const start = whole.slice(0, whole.indexOf('=') + 1 + [0, 0, 1, 1, 2, 3, 6, 99][cut]);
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

for (const name of SHELLS) {
  describe(`the table in ${name}`, () => {
    it('gives what the engine gives', async () => {
      process.chdir(cwd);
      const samples = fc.sample(fc.tuple(grammars, fc.array(routes, { minLength: 8, maxLength: 8 })), seeded(12));
      const differences = [];
      let [lines, answered] = [0, 0];
      await withShell(
        name,
        { cwd, before: MATCHING[name], env: { PATH: `${bin}:${process.env.PATH}` } },
        async (shell) => {
          const starts = () => statSync(join(shell.home, 'walker.starts')).size;
          const observe = async (command, line) => {
            const before = starts();
            const after = (await shell.lineAfterTab(`${command} ${line}`)).replace(command, '');
            // Where the TAB called back, both sides would be the engine.
            if (starts() > before) return undefined;
            return [after, (await shell.listingAfterTab(`${command} ${line}`)).replace(/ +/g, ' ')];
          };
          for (const [data, chosen] of samples) {
            writeFileSync(join(shell.home, 'grammar.json'), JSON.stringify(data));
            await shell.run(`${sourceLine(name, 'walker')}; ${sourceLine(name, 'engine')}`);
            for (const route of chosen) {
              const line = await lineFor(buildGrammar(data), route);
              const walker = await observe('walker', line);
              lines++;
              if (!walker) continue;
              answered++;
              const engine = await observe('engine', line);
              if (String(walker) !== String(engine)) differences.push(JSON.stringify({ line, walker, engine, data }));
            }
          }
        },
      ).finally(() => process.chdir(ROOT));
      expect(differences.join('\n')).to.equal('');
      expect(answered, 'lines that the table answered').to.be.above(lines / 2);
    });
  });
}
