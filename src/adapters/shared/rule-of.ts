import type { Arg } from '../../grammar/arg.js';
import type { Option } from '../../grammar/option.js';
import type { RuleSettings, Token } from '../../grammar/shape.js';
import { many, optional } from '../../grammar/token.js';
import type { Rule } from '../../rules/rule.js';
import { Shaped } from '../../rules/shaped.js';
import { fingerprintOf } from '../../table/fingerprint.js';
import {
  type Body,
  type LazyBody,
  mapBody,
  type Positional,
  type Subcommand,
  UNDECLARED,
  withUndeclared,
} from './body.js';
import { absorbDefault } from './default-command.js';
import { withTwins } from './spellings.js';
import { WatchedSource, watchingLine } from './watching.js';

/** Options whose last value is another command's line. They are read by rules, which are not inherited by themselves. */
type CommandOptions = readonly Option[];

function under(tokens: readonly Token[], rule: Rule, settings?: RuleSettings): Rule {
  const predicate = new Shaped({ kind: 'tokens', tokens, settings }, { prefix: true });
  return new Shaped({ kind: 'under', predicate, rules: [rule] });
}

/** `taken` are the names of the commands, which the first positional must leave to them. */
function tokensOf(positionals: readonly Positional[], taken?: ReadonlySet<string>): Token[] {
  return positionals.map(({ name, description, source, variadic }, at) => {
    const arg: Arg = { kind: 'arg', name, description, source, except: at === 0 ? taken : undefined };
    return variadic ? many(arg) : arg;
  });
}

function passThroughRule([first, ...others]: readonly [Positional, ...Positional[]], taken: ReadonlySet<string>): Rule {
  const [arg] = tokensOf([{ ...first, variadic: false }], taken) as [Arg];
  const rest = new Shaped({ kind: 'tokens', tokens: first.variadic ? [many(arg)] : tokensOf(others) });
  return under([arg], new Shaped({ kind: 'rules', rules: [rest], optionSyntax: 'none' }));
}

function positionalsRule(body: Body, taken: ReadonlySet<string>, commandOptions: CommandOptions): Rule {
  const { positionals } = body;
  const [first, ...others] = positionals;
  if (first && body.passesThrough) return passThroughRule([first, ...others], taken);
  const at = positionals.findIndex(({ leadsTo }) => leadsTo);
  const last = positionals[at];
  if (!last?.leadsTo) return new Shaped({ kind: 'tokens', tokens: tokensOf(positionals, taken) });

  const { leadsTo } = last;
  const source = new WatchedSource(last.source);
  // Only a fixed word leaves the local options behind, so here they are hidden by being declared again.
  const left = body.options.filter(({ local }) => local).map((option) => ({ ...option, hidden: true }));
  const load = (): Rule =>
    bodyRule(
      mapBody(leadsTo(source.word), (next) => ({ ...next, options: [...next.options, ...left] })),
      commandOptions,
    );
  const tokens = tokensOf([...positionals.slice(0, at), { ...last, source, variadic: false }], taken);
  return under(tokens, new Shaped({ kind: 'deferred', volatile: true, load }));
}

/** A word that may follow any number of the positionals, and takes the rest of the line. It is not offered as a word. */
function tailRule(
  names: readonly string[],
  tail: readonly Positional[],
  { positionals }: Body,
  taken: ReadonlySet<string>,
): Rule {
  const end = positionals.findIndex(({ leadsTo }) => leadsTo);
  const before = tokensOf(end < 0 ? positionals : positionals.slice(0, end), taken);
  const some = before.reduceRight<Token[]>((later, token) => [optional(token, ...later)], []);
  return new Shaped({ kind: 'tokens', tokens: [...some, names, ...tokensOf(tail)], settings: { hidden: true } });
}

function restOf(positionals: readonly Positional[]): readonly Positional[] {
  return withUndeclared(positionals.filter(({ name }) => name === UNDECLARED));
}

function lazyRule({ load, volatile, readsLine, digest }: LazyBody, commandOptions: CommandOptions): Rule {
  let words: readonly string[] | undefined;
  const loadRule = async (): Promise<Rule> => bodyRule(await load(words), commandOptions);
  const rule = new Shaped({ kind: 'deferred', volatile, digest, load: loadRule });
  if (!readsLine) return rule;
  // A body may read the line in a callback and not for the table, and must have one fingerprint in both.
  return new Shaped({ kind: 'deferred', volatile, digest, load: () => watchingLine((rest) => (words = rest), rule) });
}

function defaultRule(body: Body, { names, body: own }: Subcommand, commandOptions: CommandOptions): Rule {
  const isNamed = body.commands.some((it) => it.names[0] === names[0]);
  if (!('load' in own)) return bodyRule(absorbDefault(body, own, isNamed), commandOptions);
  const named = bodyRule({ ...body, positionals: [], defaultCommand: undefined }, commandOptions);
  const load = async (): Promise<Rule> => {
    try {
      return bodyRule(absorbDefault(body, await own.load(), isNamed), commandOptions);
    } catch {
      // The named commands still complete, and the second attempt reports the failure.
      return new Shaped({ kind: 'rules', rules: [named, lazyRule(own, commandOptions)] });
    }
  };
  const finerDigest = (): string => fingerprintOf(named, undefined, body.setsRestAside);
  return new Shaped({ kind: 'deferred', load, digest: fingerprintOf(named, 3) + (own.digest ?? ''), finerDigest });
}

function bodyRule(body: Body | LazyBody, inherited: CommandOptions = []): Rule {
  if ('load' in body) return lazyRule(body, inherited);
  const { options, positionals, commands, defaultCommand, lateCommand } = body;
  if (defaultCommand) return defaultRule(body, defaultCommand, inherited);

  const taken = new Set(commands.flatMap(({ names }) => names));
  const commandOptions = [...options.filter(({ isCommand }) => isCommand), ...inherited];
  const below = commandOptions.filter(({ local }) => !local);
  const rules = [
    ...commands.map(({ names: [name = '', ...aliases], description, hidden, body: own }) =>
      under([name], bodyRule(own, below), { aliases, description, hidden }),
    ),
    positionalsRule(body, taken, below),
    ...(lateCommand ? [positionalsRule({ ...body, positionals: [lateCommand] }, taken, below)] : []),
    ...commandOptions.map(({ names, values }) =>
      tailRule(
        names,
        values.map(({ name = 'value', source }) => ({ name, source })),
        body,
        taken,
      ),
    ),
    ...(body.setsRestAside && !body.passesThrough ? [tailRule(['--'], restOf(positionals), body, taken)] : []),
  ];
  const [dashed, ...more] = [...taken].filter((name) => name.startsWith('-'));
  const reserved: Option[] = dashed
    ? [{ kind: 'option', names: [dashed, ...more], values: [], isCommand: true, hidden: true, local: true }]
    : [];
  return new Shaped({ kind: 'rules', rules, options: [...reserved, ...withTwins(options)] });
}

/** The program parses for itself and may know more than its description says, so unknown options are passed over. */
export function ruleOf(body: Body | LazyBody): Rule {
  return new Shaped({ kind: 'rules', rules: [bodyRule(body)], optionSyntax: 'lenient' });
}
