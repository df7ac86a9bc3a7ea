// The lexers never fail, and read the same words from a line as the shells themselves do.
import { expect } from 'chai';
import { execa } from 'execa';
import fc from 'fast-check';
import { fish, lex, posix } from '../support/lexer.js';
import { folderWith } from '../support/folders.js';
import { seeded } from '../support/grammars.js';
import { IS_OLD_BASH } from '../support/shells.js';

const pieces = (...choices) => fc.array(fc.constantFrom(...choices), { maxLength: 4 }).map((all) => all.join(''));
const SPECIAL = [...' !"#$&\'()*;<>?[\\]`{|}~'];
const ORDINARY = [...'az7-=:,/é😀'];
const but = (characters) => [...ORDINARY, '\n', '\t', ...SPECIAL.filter((it) => !characters.includes(it))];
const escaped = (characters) => [...characters].map((it) => `\\${it}`);
const quoted = (open, close, ...choices) => pieces(...choices).map((text) => open + text + close);

// Whatever a shell would run or expand is escaped or quoted, but for one variable.
const common = [pieces(...ORDINARY, ...escaped(SPECIAL), '\\\n', '"$V"')];
const PARTS = {
  posix: [
    ...common,
    quoted("'", "'", ...but("'")),
    quoted('"', '"', ...but('"$\\`'), ...escaped('"$\\`az\n'), '${V}'),
    quoted("$'", "'", ...but("'\\"), ...escaped("'\\nte"), '\\x41', '\\101', '\\u00e9', '\\xc3\\xa9'),
  ],
  fish: [
    ...common,
    pieces(...escaped('nte'), '\\x41', '\\u00e9'),
    quoted("'", "'", ...but("'\\"), ...escaped("'\\az")),
    quoted('"', '"', ...but('"$\\'), ...escaped('"$\\az\n')),
  ],
};

describe('the lexers', () => {
  for (const [shell, family, dialect] of [
    ['bash', 'posix', posix],
    ['zsh', 'posix', posix],
    ['fish', 'fish', fish],
  ]) {
    it(`read the words that ${shell} reads`, async () => {
      const word = fc
        .array(fc.oneof(...PARTS[family]), { minLength: 1, maxLength: 3 })
        .map((parts) => `w${parts.join('')}`)
        // bash 3.2 has no escape for a code point.
        .map((text) => (shell === 'bash' && IS_OLD_BASH ? text.replaceAll('\\u00e9', 'é') : text));
      const words = fc.array(fc.tuple(word, fc.constantFrom(' ', '  ', '\t', ' \\\n ', ' 2>/dev/null ')), {
        minLength: 1,
        maxLength: 4,
      });
      const lines = fc.sample(words, seeded(1000)).map((all) => `printf '%s\\0' ${all.flat().join('')}`);
      const script = lines.map((line) => `${line}\nprintf '\\1'\n`).join('');
      const { stdout } = await execa(shell, ['script'], {
        cwd: folderWith({ script }),
        env: { V: 'a "b', LC_ALL: process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8' },
        stripFinalNewline: false,
      });
      const printed = stdout.split('\x01');
      for (const [at, line] of lines.entries()) {
        const read = lex(line, dialect, () => 'a "b').words.slice(2);
        expect(
          read.map(({ value }) => value),
          line,
        ).to.deep.equal(printed[at].split('\0').slice(0, -1));
      }
    });
  }

  it('take any text, and account for all of the word at its end', () => {
    const text = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.string({
        unit: fc.constantFrom(...SPECIAL, ...ORDINARY, '\n', '$(', '${', 'x', 'U', '\ud83d'),
        maxLength: 40,
      }),
    );
    const property = fc.property(text, fc.constantFrom(posix, fish), (line, dialect) => {
      const { typed } = lex(line, dialect, (name) => name);
      expect(line.slice(typed.start)).to.equal(typed.raw);
    });
    fc.assert(property, seeded(20_000));
  });
});
