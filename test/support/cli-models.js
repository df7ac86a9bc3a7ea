// Random programs as plain data, for building on each framework. Every value belongs to one option or positional, so
// a word tells what it was offered for.
import fc from 'fast-check';

const sometimes = fc.constantFrom(false, false, false, true);
const option = fc.record({
  key: fc.constantFrom('env', 'out', 'dry-run', 'log-level', 'ipv-6', 'watch', 'tag'),
  letter: fc.constantFrom(undefined, 'a', 'b', 'e'),
  kind: fc.constantFrom('flag', 'flag', 'value', 'value', 'optional', 'many'),
  negatable: sometimes,
  conflicts: sometimes,
  negative: sometimes,
});
const options = fc
  .uniqueArray(option, { maxLength: 3, selector: ({ key }) => key })
  .map((all) =>
    all.map((it, at) => (all.findIndex(({ letter }) => letter === it.letter) < at ? { ...it, letter: undefined } : it)),
  );

/** Gives each option an id, and words for its values. A conflict is with the option before. */
function numbered(all, scope) {
  return all.map((it, at) => ({
    ...it,
    id: `${scope}${at}`,
    choices:
      it.kind === 'flag'
        ? []
        : [`v${scope}${at}`, it.negative ? `-${{ r: 1, g: 2, s: 3 }[scope]}${at}` : `w${scope}${at}`],
    conflicts: it.conflicts ? all[at - 1]?.key : undefined,
    negatable: it.negatable && it.kind === 'flag',
  }));
}

export const cliModels = fc
  .record({ root: options, go: options, stop: options, counts: fc.tuple(fc.nat(2), fc.nat(2)), variant: sometimes })
  .map(({ root, counts, variant, ...own }) => ({
    variant,
    options: numbered(root, 'r'),
    commands: ['go', 'stop'].map((name, at) => ({
      name,
      options: numbered(own[name], name[0]),
      positionals: ['first', 'second']
        .slice(0, counts[at])
        .map((key) => ({ key, id: name + key, choices: [`p${name}${key}`] })),
    })),
  }));

export const optionsIn = (model) => [...model.options, ...model.commands.flatMap((it) => it.options)];

export const spells = (word, { key, letter }) =>
  word.split('=')[0] === `--${key}` || (/^-[a-z]/.test(word) && word.includes(letter));

/** Words that a person could type after these, whether or not they would be right there. */
export function wordsAfter(words, model) {
  const command = model.commands.find(({ name }) => words.includes(name));
  // The frameworks that let an option be repeated at will make lists of flags and values, which no program wants.
  const unused = [...model.options, ...(command?.options ?? [])].filter(
    (it) => !words.some((word) => spells(word, it)),
  );
  const spellings = unused.flatMap(({ key, letter, choices: [value] }) => [
    `--${key}`,
    ...(letter ? [`-${letter}`] : []),
    ...(value ? [`--${key}=${value}`] : []),
    ...(value && letter ? [`-${letter}=${value}`, `-${letter}${value}`] : []),
  ]);
  const letters = unused.flatMap(({ letter }) => letter ?? []).slice(0, 2);
  const cluster = letters.length ? [`-${letters.join('')}`] : [];
  return [...spellings, ...cluster, ...model.commands.map(({ name }) => name), 'true', 'false', '--'];
}
