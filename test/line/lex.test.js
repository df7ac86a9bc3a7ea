import { expect } from 'chai';
import { fish, lex, posix } from '../support/lexer.js';

function wordsOf(text, dialect) {
  const { words, typed, within } = lex(text, dialect, (name) => ({ DIR: '/a b' })[name]);
  return [...words.map(({ value }) => value), within ?? typed.quote + typed.value];
}

const BOTH = {
  't a  b ': ['t', 'a', 'b', ''],
  [`t 'a b'"c d"e\\ f g`]: ['t', 'a bc de f', 'g'],
  [`t '' "a b`]: ['t', '', '"a b'],
  't a\\': ['t', 'a'],
  't \\\n a\\\nb': ['t', 'ab'],
  't é😀 日': ['t', 'é😀', '日'],
  'A=1 B="x y" t C=2 ': ['t', 'C=2', ''],
  'x; y | z && t a': ['t', 'a'],
  'if time t a': ['t', 'a'],
  't >out 2>&1 a2> err <in b': ['t', 'a2', 'b'],
  't >> ou': ['t', 'redirection'],
  't a#b # no': ['t', 'a#b', 'comment'],
  't "$DIR"/x $OTHER/y $DIR': ['t', '/a b/x', '$OTHER/y', '$DIR'],
  't "$(x ")" y)" a': ['t', '$(x ")" y)', 'a'],
  'echo $(t a': ['t', 'a'],
};

const OWN = {
  posix: {
    [`t 'a\\' "\\a\\$" \\n`]: ['t', 'a\\', '\\a$', 'n'],
    "t $'a\\n\\'\\xc3\\xa9' $'b": ['t', "a\n'é", "$'b"],
    't `x y` <(z) ${DIR}': ['t', '`x y`', '<(z)', '/a b'],
    '(t a': ['t', 'a'],
  },
  fish: {
    [`t 'a\\'b\\\\' \\n\\x41`]: ['t', "a'b\\", '\nA'],
    't (x y) `a a&b {$DIR}': ['t', '(x y)', '`a', 'a&b', '/a b'],
    'x; and not t a': ['t', 'a'],
  },
};

for (const [name, dialect] of Object.entries({ posix, fish })) {
  describe(`the ${name} lexer`, () => {
    for (const [text, words] of Object.entries({ ...BOTH, ...OWN[name] })) {
      it(`reads ${JSON.stringify(text)}`, () => expect(wordsOf(text, dialect)).to.deep.equal(words));
    }
  });
}
