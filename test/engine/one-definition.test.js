// Dispatch and completion agree: what is offered is accepted there, and what is accepted is offered.
import { expect } from 'chai';
import fc from 'fast-check';
import { buildGrammar } from '../support/build-grammar.js';
import { grammars, seeded, WORDS } from '../support/grammars.js';

/** The same grammar with closed sets in place of open sources, so that every word of it is a fixed word. A dash starts only options. */
function closed(data) {
  const shut = (it) => (it.anyOf ? { anyOf: it.anyOf.map(shut) } : it.closed ? it : { closed: ['7'] });
  const close = (key, it) => ((key === 'arg' || key === 'value') && it ? shut(it) : it);
  return {
    ...JSON.parse(JSON.stringify(data, close).replace(/"-(15|30)"/g, '"7"')),
    caseSensitive: true,
    wholePath: undefined,
  };
}

async function nextWords(subject, words) {
  const { length } = [...words, ''].join(' ');
  const paths = [...(await subject.complete([...words, ''])), ...(await subject.complete([...words, '-']))];
  return [...new Set(paths.map((path) => path.slice(length)))];
}

/** Whether dispatch gets past the last word: it matches, or only misses something after it. */
async function accepts(subject, words) {
  const outcome = await subject.run(words).catch((error) => error.message);
  return outcome === 'ran' || / needs --opt/.test(outcome) || outcome.includes(`(word ${words.length + 1})`);
}

/** A grammar for each way through the rules, with no sibling to take a word that this way refuses. */
function ways(data) {
  return data.rules ? data.rules.flatMap(ways).map((rule) => ({ ...data, rules: [rule] })) : [data];
}

/** TAB does not judge an option's value, so it follows such a way further than dispatch does. */
async function refusesValue(subjects, words) {
  const outcomes = await Promise.all(subjects.map((subject) => subject.run(words).catch((error) => error.message)));
  return outcomes.some((outcome) => outcome.includes('is not a value of'));
}

const OPTIONS = [...'abcdefghi'].flatMap((letter) =>
  ['--opt-', '--alt-', '--no-opt-', '--no-alt-', '-'].map((start) => start + letter),
);

describe('one definition', () => {
  const choices = fc.array(fc.nat(), { minLength: 6, maxLength: 6 });

  it('offers exactly the fixed words that it accepts, less the hidden ones and values that it has taken', async () => {
    const property = fc.asyncProperty(grammars.map(closed), choices, async (data, picks) => {
      const [subject, revealed] = [buildGrammar(data), buildGrammar(data, { reveal: true })];
      const single = ways(data).map((way) => buildGrammar(way));
      const words = [];
      for (const pick of picks) {
        const accepted = [];
        for (const word of [...WORDS, ...OPTIONS]) if (await accepts(subject, [...words, word])) accepted.push(word);
        const offered = await nextWords(revealed, words);
        const taken = accepted.filter((word) => words.includes(word) && !word.startsWith('-'));
        expect([...new Set([...offered, ...taken])], words.join(' ')).to.have.members(accepted);
        expect(accepted).to.include.members(await nextWords(subject, words));
        if (!accepted.length) break;
        words.push(accepted[pick % accepted.length]);
        if (await refusesValue(single, words)) break;
      }
    });
    await fc.assert(property, seeded(150));
  });
});
