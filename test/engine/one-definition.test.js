// Dispatch and completion agree: what is offered is accepted there, and what is accepted is offered.
import { expect } from 'chai';
import fc from 'fast-check';
import { buildGrammar } from '../support/build-grammar.js';
import { grammars, seeded, WORDS } from '../support/grammars.js';

/** The same grammar with closed sets in place of open sources, so that every word of it is a fixed word. */
function closed(data) {
  const close = (key, it) => ((key === 'arg' || key === 'value') && it && !it.closed ? { closed: ['7'] } : it);
  return { ...JSON.parse(JSON.stringify(data, close)), caseSensitive: true };
}

async function nextWords(subject, words) {
  const { length } = [...words, ''].join(' ');
  const paths = [...(await subject.complete([...words, ''])), ...(await subject.complete([...words, '-']))];
  return [...new Set(paths.map((path) => path.slice(length)))];
}

/** Whether dispatch gets past the last word: it matches, or only misses something after it. */
async function accepts(subject, words) {
  const outcome = await subject.run(words).catch((error) => error.message);
  return outcome === 'ran' || outcome.includes(`(word ${words.length + 1})`);
}

const OPTIONS = [...'abcdefghi'].flatMap((letter) => [`--opt-${letter}`, `-${letter}`]);

describe('one definition', () => {
  const choices = fc.array(fc.nat(), { minLength: 6, maxLength: 6 });

  it('offers exactly the fixed words that it accepts, less the hidden ones', async () => {
    const property = fc.asyncProperty(grammars.map(closed), choices, async (data, picks) => {
      const [subject, revealed] = [buildGrammar(data), buildGrammar(data, { reveal: true })];
      const words = [];
      for (const pick of picks) {
        const accepted = [];
        for (const word of [...WORDS, ...OPTIONS]) if (await accepts(subject, [...words, word])) accepted.push(word);
        expect(await nextWords(revealed, words), words.join(' ')).to.have.members(accepted);
        expect(accepted).to.include.members(await nextWords(subject, words));
        if (!accepted.length) break;
        words.push(accepted[pick % accepted.length]);
      }
    });
    await fc.assert(property, seeded(150));
  });
});
