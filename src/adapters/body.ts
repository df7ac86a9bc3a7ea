import type { Arg } from '../grammar/arg.js';
import type { Option } from '../grammar/option.js';
import type { Awaitable, Source } from '../grammar/source.js';
import { many } from '../grammar/token.js';
import type { Rule } from '../rules/rule.js';
import { Shaped } from '../rules/shaped.js';

/** What follows a command's name, in the terms that yargs, commander and Fig share. */
export interface Body {
  readonly options: readonly Option[];
  readonly positionals: readonly Positional[];
  readonly commands: readonly Subcommand[];
  /** The command that runs when none is named. */
  readonly fallback?: Subcommand | undefined;
}

export interface Positional {
  readonly name: string;
  readonly description?: string | undefined;
  readonly source: Source;
  readonly variadic?: boolean | undefined;
}

export interface Subcommand {
  /** Its name, then its aliases. */
  readonly names: readonly string[];
  readonly description?: string | undefined;
  readonly hidden?: boolean | undefined;
  readonly body: Body | LazyBody;
}

/** A body that costs something to make, and so is made only when a line reaches it. */
export interface LazyBody {
  readonly load: () => Awaitable<Body>;
  /** Keeps it out of the table. */
  readonly volatile?: boolean;
  /** Stands for it in the fingerprint. */
  readonly digest?: string;
}

function commandRule({ names: [name = '', ...aliases], description, hidden, body }: Subcommand): Rule {
  const predicate = new Shaped(
    { kind: 'tokens', tokens: [name], settings: { aliases, description, hidden } },
    { prefix: true },
  );
  return new Shaped({ kind: 'under', predicate, rules: [bodyRule(body)] });
}

/** `taken` are the names of commands above, which a default command's first positional must leave to them. */
function bodyRule(body: Body | LazyBody, taken: readonly string[] = []): Rule {
  if ('load' in body) {
    return new Shaped({ ...body, kind: 'deferred', load: async () => bodyRule(await body.load(), taken) });
  }
  const { options, positionals, commands, fallback } = body;
  const names = [...taken, ...commands.flatMap((command) => command.names)];
  const tokens = positionals.map(({ name, description, source, variadic }, at) => {
    const arg: Arg = { kind: 'arg', name, description, source, except: at === 0 ? new Set(names) : undefined };
    return variadic ? many(arg) : arg;
  });
  const rules = [
    ...commands.map(commandRule),
    fallback ? bodyRule(fallback.body, names) : new Shaped({ kind: 'tokens', tokens }),
  ];
  const [dashed, ...more] = names.filter((name) => name.startsWith('-'));
  const reserved: Option[] = dashed
    ? [{ kind: 'option', names: [dashed, ...more], values: [], isCommand: true, hidden: true, local: true }]
    : [];
  return new Shaped({ kind: 'rules', rules, options: [...reserved, ...options] });
}

/** The program parses for itself and may know more than its description says, so unknown options are passed over. */
export function ruleOf(body: Body | LazyBody): Rule {
  return new Shaped({ kind: 'rules', rules: [bodyRule(body)], optionSyntax: 'lenient' });
}
