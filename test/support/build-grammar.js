import { arg, directories, dispatcher, files, many, on, option, optional, suggest, under } from 'tabrule';

function sourceOf(data) {
  if (data.closed) return data.closed;
  if (data.suggest) return suggest(data.suggest, { keepOrder: data.keepOrder });
  if (data.provider) return () => data.provider;
  if (data.files) return files({ extensions: data.files });
  if (data.regex) return new RegExp(data.regex);
  return data.directories ? directories() : suggest([]);
}

/** Builds a dispatcher from the data that grammars.js makes. With `reveal`, nothing is hidden. */
export function buildGrammar(data, { reveal = false } = {}) {
  let args = 0;
  const tokenOf = (it) => {
    if (typeof it === 'string') return it;
    if (it.arg) return arg(`arg${args++}`, sourceOf(it.arg));
    if (it.either) return it.either.map(tokenOf);
    return it.many ? many(...it.many.map(tokenOf)) : optional(...it.optional.map(tokenOf));
  };
  // Siblings get the same names, which is what makes scopes hard. A conflict is with the option declared before.
  const optionsOf = (list, inherited) =>
    list.map(({ value, short, conflicts, hidden, ...rest }, index) => {
      const letter = (offset) => 'abcdefghijklm'[inherited + index + offset];
      return option(`--opt-${letter(0)}`, {
        ...rest,
        hidden: hidden && !reveal,
        value: value && sourceOf(value),
        short: short ? `-${letter(0)}` : undefined,
        conflicts: conflicts && letter(-1) ? [`--opt-${letter(-1)}`] : undefined,
      });
    });
  const rulesOf = (list, inherited) =>
    list.map(({ first, rest, options, rules, hidden, ...label }) => {
      const pattern = [first, ...rest].map(tokenOf);
      const settings = { ...label, hidden: hidden && !reveal, options: optionsOf(options, inherited) };
      return rules
        ? under(pattern, settings, rulesOf(rules, inherited + options.length))
        : on(pattern, settings, () => 'ran');
    });
  const { options, caseSensitive, rules } = data;
  return dispatcher({ caseSensitive, options: optionsOf(options, 0) }, rulesOf(rules, options.length));
}
