// Random definitions. They are made as plain data, so that a separate program can build the same one.
import fc from 'fast-check';

/**
 * Generated cases repeat exactly. `fullCount` is their number under `scripts/test --full`, and otherwise an eighth of
 * them run. TABRULE_SEED tries other cases, and TABRULE_RUNS multiplies their number.
 */
export function seeded(fullCount) {
  const share = Number(process.env.TABRULE_RUNS ?? (process.env.TABRULE_FULL ? 1 : 1 / 8));
  return { seed: Number(process.env.TABRULE_SEED ?? 20261), numRuns: Math.ceil(fullCount * share) };
}

/** A size or a count, which is an eighth without `scripts/test --full`. */
export const scaled = (full) => (process.env.TABRULE_FULL ? full : Math.ceil(full / 8));

export const WORDS = [
  'add',
  'adder',
  'Adult',
  'list',
  'lift',
  'rm',
  'a:b',
  'x=y',
  'me@host',
  'two words',
  'über',
  'Москва',
  '7',
  '-15',
  '-30',
];

const word = fc.constantFrom(...WORDS);
const words = fc.uniqueArray(word, { minLength: 1, maxLength: 3 });
const sometimes = (arbitrary, freq = 2) => fc.option(arbitrary, { nil: undefined, freq });
const rarely = (arbitrary) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 4 }, arbitrary);
const description = rarely(fc.constantFrom('Does a thing', "It's 100% $(so)"));

const plainSource = fc.oneof(
  { arbitrary: fc.record({ closed: words }), weight: 4 },
  fc.record({ suggest: words, keepOrder: fc.boolean() }),
  fc.record({ provider: words }),
  fc.record({ output: words }),
  fc.record({ echo: fc.constantFrom('--opt-a', '--opt-b', 'argument'), isGrouped: fc.boolean() }),
  fc.constantFrom({ free: true }, { files: [] }, { files: ['json'] }, { directories: true }, { regex: '^\\d+$' }),
  fc.constantFrom(
    { number: {} },
    { number: { min: 1, max: 9, integer: true } },
    { files: [], names: ['li*'] },
    { files: [], from: 'src' },
  ),
);
const { source } = fc.letrec((tie) => ({
  source: fc.oneof(
    { maxDepth: 2 },
    { arbitrary: plainSource, weight: 6 },
    fc.record({ anyOf: fc.tuple(tie('source'), tie('source')) }),
    fc.record({ list: tie('source') }),
    fc.record({ pair: fc.tuple(tie('source'), plainSource), separator: fc.constantFrom('=', '/', '::') }),
  ),
}));

const { token } = fc.letrec((tie) => ({
  token: fc.oneof(
    { maxDepth: 3, depthSize: 'small' },
    { arbitrary: word, weight: 4 },
    { arbitrary: fc.record({ arg: source }), weight: 3 },
    fc.record({ optional: tie('tokens') }),
    fc.record({ many: tie('tokens') }),
    fc.record({ either: tie('tokens') }),
  ),
  tokens: fc.array(tie('token'), { minLength: 1, maxLength: 2 }),
}));

const options = fc.array(
  fc.record({
    value: sometimes(source),
    // Each holds only where it suits: the first three with a value, the last without.
    form: sometimes(fc.constantFrom('preset', 'tuple', 'variadic', 'negatable', 'negatable')),
    short: fc.boolean(),
    env: rarely(fc.constant('SET_IN_TEST')),
    alias: rarely(fc.constant(true)),
    local: rarely(fc.constant(true)),
    hides: rarely(fc.constantFrom('name', 'letter')),
    requires: rarely(fc.constant(true)),
    repeatable: rarely(fc.constantFrom(true, true, 'last')),
    hidden: rarely(fc.constant(true)),
    conflicts: rarely(fc.constant(true)),
    description,
  }),
  { maxLength: 3 },
);

const head = {
  first: fc.oneof({ arbitrary: word, weight: 8 }, token),
  rest: fc.array(token, { maxLength: 2 }),
  options,
  description,
  aliases: rarely(words),
  hidden: rarely(fc.constant(true)),
  group: rarely(fc.constant('Some group')),
};
const leaves = fc.array(fc.record(head), { minLength: 1, maxLength: 3 });

export const grammars = fc.record({
  options,
  caseSensitive: rarely(fc.constant(false)),
  wholePath: rarely(fc.constant('^wait \\d+$')),
  rules: fc.array(fc.record({ ...head, rules: sometimes(leaves) }), { minLength: 1, maxLength: 4 }),
});
