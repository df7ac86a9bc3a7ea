// A script is trusted by its fingerprint, so any change that reaches the table must reach that too.
import { join } from 'node:path';
import { expect } from 'chai';
import fc from 'fast-check';
import { ROOT } from '../support/folders.js';
import { grammars, seeded } from '../support/grammars.js';
import { loadInternals } from '../support/internals.js';

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const flags = (...names) =>
  Object.fromEntries(names.map((name) => [name, fc.constantFrom(undefined, undefined, true)]));
const sources = fc.constantFrom('words', 'text', 'files', 'folder', 'output', 'grouped', 'provider', 'cached');

/** What adapters and definition files describe, which can say more than `option()` does. */
const option = fc.record({
  ...flags('hidden', 'lastResort', 'repeatable', 'local', 'standsApart', 'takesBoolean', 'isImplied', 'isTuple'),
  ...flags('isOverridable', 'hasLetter', 'hasOtherName', 'hasDefaultFrom'),
  separator: maybe(fc.constant('=')),
  env: maybe(fc.constant('NAME')),
  preset: maybe(fc.constant('bare')),
  default: maybe(fc.constantFrom('one', ['one', 'two', 'two'])),
  conflicts: maybe(fc.constant(['--option-0'])),
  values: fc.array(fc.record({ source: sources, ...flags('optional', 'variadic', 'isGreedy', 'detached') }), {
    maxLength: 1,
  }),
});
const bodyWith = (commands) =>
  fc.record({
    options: fc.array(option, { minLength: 1, maxLength: 2 }),
    positionals: fc.array(fc.record({ source: sources, name: fc.constant('item'), ...flags('variadic') }), {
      maxLength: 1,
    }),
    commands,
    ...flags('passesThrough', 'setsRestAside', 'hasLazyDefault'),
  });
const bodies = bodyWith(fc.array(fc.record({ body: bodyWith(fc.constant([])), ...flags('hidden') }), { maxLength: 1 }));

/** Copies of some data, each with one small change, and the place of that. */
function* variantsOf(data, place = '') {
  if (typeof data === 'string') yield [`${data}x`, place];
  if (data === undefined || typeof data === 'boolean') yield [data ? undefined : true, place];
  if (data !== Object(data)) return;
  if (Array.isArray(data) && data.length) yield [data.slice(0, -1), `${place}.length`];
  for (const [key, value] of Object.entries(data)) {
    for (const [changed, inner] of variantsOf(value, `${place}.${key}`))
      yield [Object.assign(Array.isArray(data) ? [...data] : { ...data }, { [key]: changed }), inner];
  }
}

describe('the fingerprint', () => {
  let inner;
  before(async () => {
    inner = await loadInternals(`
      export * from './index.ts';
      export { ruleOf } from './adapters/shared/rule-of.ts';
      export { toSource } from './grammar/plain-sources.ts';
      export { cliProgramOf, programOf } from './program/program.ts';
      export { zshBlock } from './shells/zsh/blocks.ts';
      export { compile } from './table/compile.ts';
      export { buildGrammar } from '${join(ROOT, 'test/support/build-grammar.js')}';`);
  });

  function bodyOf({ options, positionals, commands, hasLazyDefault, ...rest }) {
    const first = inner.option('--option-0', { value: inner.text() });
    const makers = {
      words: () => ['one', 'two'],
      text: inner.text,
      files: inner.files,
      folder: () => inner.files({ from: first }),
      output: () => inner.output('list', [first]),
      grouped: () => inner.output('list', [['-f', first]]),
      provider: () => () => [],
      cached: () => inner.cached(() => [], { seconds: 9, key: 'fixed', env: [] }),
    };
    const sourceOf = (kind) => inner.toSource((makers[kind] ?? makers.provider)(), 'test');
    const empty = { options: [], positionals: [], commands: [] };
    return {
      ...rest,
      options: options.map((each, at) => ({
        ...each,
        kind: 'option',
        names: [`--option-${at}`, ...(each.hasLetter ? [`-${'ab'[at]}`] : [])],
        otherNames: each.hasOtherName && [`--other-${at}`],
        defaultFrom: each.hasDefaultFrom && (() => 'computed'),
        values: each.values.map((it) => ({
          ...it,
          source: sourceOf(it.source),
          detached: it.detached && inner.text(),
        })),
      })),
      positionals: positionals.map((it) => ({ ...it, source: sourceOf(it.source) })),
      commands: commands.map(({ body, hidden }) => ({ names: ['command'], hidden, body: bodyOf(body) })),
      defaultCommand: hasLazyDefault && { names: ['default'], body: { load: () => empty } },
    };
  }

  const KINDS = {
    'a dispatcher': [
      fc.record({ grammar: grammars, version: maybe(fc.constant('1')) }),
      ({ grammar, version }) => inner.cliProgramOf(inner.buildGrammar(grammar).root, 'tool', { version }),
    ],
    "a framework's description": [bodies, (body) => inner.programOf(inner.ruleOf(bodyOf(body)), 'tool', {})],
  };

  for (const [kind, [arbitrary, build]] of Object.entries(KINDS)) {
    /** Undefined for a change that has made nonsense of the data. */
    async function compiled(data) {
      try {
        const program = build(data);
        const table = await inner.compile(program, { block: inner.zshBlock, literal: String }, 100_000);
        return { table: table.join('\0'), fingerprint: program.fingerprint() };
      } catch {
        return undefined;
      }
    }

    it(`differs whenever the table of ${kind} does (--full)`, async () => {
      let differing = 0;
      for (const data of fc.sample(fc.noBias(arbitrary), seeded(24))) {
        for (const [variant, place] of variantsOf(data)) {
          // The first is made again, since a source that the second has made may be noted in both tables.
          const [changed, original] = [await compiled(variant), await compiled(data)];
          if (!changed || !original || changed.table === original.table) continue;
          differing++;
          expect(changed.fingerprint, `${place} of ${JSON.stringify(data)}`).to.not.equal(original.fingerprint);
        }
      }
      expect(differing).to.be.above(20);
    });
  }
});
