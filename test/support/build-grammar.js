import {
  anyOf,
  arg,
  directories,
  dispatcher,
  files,
  list,
  many,
  number,
  on,
  option,
  optional,
  output,
  pair,
  suggest,
  under,
} from 'tabrule';

/** The argument that was made last. */
let latest;

/** Offers a word made of an option's text, or of the text of the argument before. */
function echoOf({ echo, isGrouped }) {
  const value =
    echo === 'argument'
      ? latest
      : option(echo, { value: suggest([]), default: echo === '--opt-a' ? 'usual' : undefined });
  return output('printf', ['%s-again\\n', ...(isGrouped ? ['all', ['and', value]] : [value])]);
}

function sourceOf(data) {
  if (data.echo) return echoOf(data);
  if (data.closed) return data.closed;
  if (data.suggest) return suggest(data.suggest, { keepOrder: data.keepOrder });
  if (data.output) return output('printf', ['%s\\n', ...data.output]);
  if (data.provider) return () => data.provider;
  if (data.files) return files({ extensions: data.files, names: data.names, from: data.from });
  if (data.number) return number(data.number);
  if (data.anyOf) return anyOf(...data.anyOf.map(sourceOf));
  if (data.list) return list(sourceOf(data.list));
  if (data.pair) return pair({ key: sourceOf(data.pair[0]), 'k 2': sourceOf(data.pair[1]) }, data.separator);
  if (data.regex) return new RegExp(data.regex);
  return data.directories ? directories() : suggest([]);
}

function valueSettings({ value, form, repeatable }) {
  if (!value) return { negatable: form === 'negatable' && repeatable !== true };
  if (form === 'tuple') return { values: [sourceOf(value), ['add', '7']] };
  return { value: sourceOf(value), preset: form === 'preset' ? true : undefined, variadic: form === 'variadic' };
}

/**
 * Siblings get the same names, which is what makes scopes hard, and a level's first option may take a name of the
 * outermost. A conflict or a requirement is with the option declared before. `above` is the data of the outer options.
 */
function optionsOf(own, above, reveal) {
  const all = [...above, ...own];
  const letterAt = (at) => 'abcdefghijklm'[at];
  const hidesAt = (at) => at > 0 && at === above.length && all[at].hides;
  return own.map((data, index) => {
    const { short, alias, local, conflicts, requires, repeatable, hidden, description } = data;
    const at = above.length + index;
    const letter = letterAt(at);
    const isBeside = at > 0 && !all[at - 1].hides && (index > 0 || !all[at - 1].local);
    const earlier = isBeside && !hidesAt(at) ? [`--opt-${letterAt(at - 1)}`] : undefined;
    return option(`--opt-${hidesAt(at) === 'name' ? 'a' : letter}`, {
      ...valueSettings(data),
      short: hidesAt(at) === 'letter' ? '-a' : short ? `-${letter}` : undefined,
      aliases: alias && [`--alt-${letter}`],
      conflicts: conflicts && earlier,
      requires: conflicts ? undefined : requires && earlier,
      hidden: hidden && !reveal,
      local,
      env: data.env,
      repeatable,
      description,
    });
  });
}

/** Builds a dispatcher from the data that grammars.js makes. With `reveal`, nothing is hidden. */
export function buildGrammar(data, { reveal = false } = {}) {
  let args = 0;
  latest = arg('absent');
  const tokenOf = (it) => {
    if (typeof it === 'string') return it;
    if (it.arg) return (latest = arg(`arg${args++}`, sourceOf(it.arg)));
    if (it.either) return it.either.map(tokenOf);
    return it.many ? many(...it.many.map(tokenOf)) : optional(...it.optional.map(tokenOf));
  };
  const rulesOf = (all, inherited) =>
    all.map(({ first, rest, options, rules, hidden, ...label }) => {
      const pattern = [first, ...rest].map(tokenOf);
      const settings = { ...label, hidden: hidden && !reveal, options: optionsOf(options, inherited, reveal) };
      return rules
        ? under(pattern, settings, rulesOf(rules, [...inherited, ...options]))
        : on(pattern, settings, () => 'ran');
    });
  const { options, caseSensitive, rules, wholePath } = data;
  const last = wholePath ? [on(new RegExp(wholePath), () => 'ran')] : [];
  return dispatcher({ caseSensitive, options: optionsOf(options, [], reveal) }, [...rulesOf(rules, options), ...last]);
}
