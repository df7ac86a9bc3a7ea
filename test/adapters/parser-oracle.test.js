// What TAB offers, the framework's own parser takes as it was meant. What that parser takes, TAB offers.
import { expect } from 'chai';
import fc from 'fast-check';
import { cliModels, optionsIn, spells, wordsAfter } from '../support/cli-models.js';
import { FRAMEWORKS } from '../support/frameworks.js';
import { loadAdapter } from '../support/load-adapter.js';
import { seeded } from '../support/grammars.js';

/** Whether one of the first options, and later one of the second, stand among the words. */
function follows(words, first, second) {
  const at = words.findIndex((word) => first.some((it) => spells(word, it)));
  return at >= 0 && words.slice(at + 1).some((word) => second.some((it) => spells(word.replace('--no-', '--'), it)));
}

const ofCommands = (model, kinds) =>
  model.commands.flatMap(({ options }) => options.filter(({ kind }) => kinds.test(kind)));

/** Lines that are not followed further. docs/adapters.md names each kind. */
const EXCEPTIONS = {
  "commander takes the root's options out first, so a command's option gets the words after them": (
    name,
    model,
    words,
  ) => name === 'commander' && follows(words, ofCommands(model, /many|optional/), model.options),
  'oclif goes on with a list after a flag': (name, model, words) =>
    name === 'oclif' && follows(words, ofCommands(model, /many/), ofCommands(model, /flag/)),
};

/** Checks every word that could come next, and gives those that lead to a line which the parser takes. */
async function checkNext({ model, parse }, tab, words, fault) {
  const attempt = (...more) => parse([...words, ...more]).catch(() => undefined);
  const holds = (bound, id, word) => [bound?.[id]].flat().map(String).includes(word);
  const offered = async (typed) => (await tab([...words, typed])).map(({ word }) => word);
  const owners = [
    ...optionsIn(model),
    ...model.commands.flatMap(({ name, positionals }) => [{ id: name, choices: [name] }, ...positionals]),
  ];
  const before = await attempt();
  const next = [];

  for (const { id, choices } of owners) {
    for (const word of choices.filter((it) => !words.some((given) => given.includes(it)))) {
      const isTaken = holds(await attempt(word), id, word);
      const isOffered = (await offered(word.slice(0, 2))).includes(word);
      // A negative number is offered only where every version of the framework takes it.
      if (isOffered ? !isTaken : isTaken && !word.startsWith('-'))
        fault(`${word} is ${isOffered ? 'refused' : 'not offered'}`);
      if (isTaken) next.push([word]);
    }
  }
  if (!before) return next;

  for (const { word, description: id } of await tab([...words, '-'])) {
    const option = optionsIn(model).find((it) => it.id === id);
    if (!option) continue;
    const values = option.kind === 'flag' ? [] : (await tab([...words, word, ''])).map((it) => [word, it.word]);
    const attached = option.kind === 'flag' ? [] : await offered(word + (word.length > 2 ? '=' : 'v'));
    for (const more of option.kind === 'flag' ? [[word]] : [...values, ...attached.map((it) => [it])]) {
      const bound = await attempt(...more);
      const meant = option.choices.find((it) => more.at(-1).endsWith(it)) ?? String(!word.startsWith('--no-'));
      if (holds(bound, id, meant)) next.push(more, [word]);
      else fault(`${more.join(' ')} is ${bound ? `not bound to ${id}` : 'refused'}`);
    }
  }
  return next;
}

const routes = fc.array(fc.record({ pick: fc.nat(), isTyped: fc.boolean() }), { minLength: 5, maxLength: 5 });

for (const [name, make] of Object.entries(FRAMEWORKS)) {
  describe(`the adapter for ${name}`, () => {
    it('reads a line as the parser does', async () => {
      const { adapt } = await loadAdapter(name);
      const faults = [];
      let steps = 0;
      const samples = fc.sample(fc.tuple(cliModels, routes), seeded(150));
      for (const [given, route] of samples) {
        const subject = make(given);
        const tab = await adapt(subject);
        const words = [];
        for (const { pick, isTyped } of route) {
          if (Object.values(EXCEPTIONS).some((applies) => applies(name, subject.model, words))) break;
          const found = [];
          const next = await checkNext(subject, tab, words, (text) => found.push(text));
          if (found.length)
            faults.push(`after "${words.join(' ')}", ${found.join('; ')}: ${JSON.stringify(subject.model)}`);
          const choices = wordsAfter(words, subject.model);
          const typed = choices[pick % choices.length];
          const isTaken = isTyped && (await subject.parse([...words, typed]).catch(() => undefined));
          if (found.length || (!isTaken && !next.length)) break;
          words.push(...(isTaken ? [typed] : next[pick % next.length]));
          steps++;
        }
      }
      expect(faults.join('\n')).to.equal('');
      expect(steps, 'words that were added').to.be.above(samples.length);
    });
  });
}
