// Compiled with `declaration`, never run. Each `is<T>()(value)` holds only if the value has exactly the type T.
import * as open from 'tabrule';
import { Eq } from 'tabrule/rules';
import {
  arg,
  before,
  cached,
  chain,
  type CliSettings,
  delegate,
  type Dispatcher,
  dispatcher,
  fallback,
  type Handler,
  many,
  type Match,
  type MatchOf,
  number,
  on,
  option,
  optional,
  output,
  rewrite,
  type Rule,
  runCli,
  text,
  under,
} from 'tabrule/strict';
import { candidatesFor } from 'tabrule/testing';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function is<Wanted>(): <Got>(value: Got, ...wrong: Same<Got, Wanted> extends true ? [] : [never]) => void;
declare function keysOf<T>(value: T): keyof T;

interface Base {
  query(text: string): string[];
}
interface Log {
  log(text: string): void;
}
declare const base: Base;
declare const both: Base & Log;

export const json = option('--json');
export const url = option('--url', { value: text(), parse: (it) => new URL(it), default: 'a:b' });
export const version = option('--version', { local: true });
export const apps = many(arg('apps', cached(output('ls'), { seconds: 5 })));
export const globals = [json, option('--dry-run'), url];

// Keys come down through every level, and no others.
export const nested = dispatcher({ options: [json, version] }, [
  on([], ({ options }) => is<'json' | 'version'>()(keysOf(options))),
  on('plain', ({ args, options }) => {
    is<never>()(keysOf(args));
    is<'json'>()(keysOf(options));
  }),
  under(
    ['app', apps],
    { options: [url, option('--all', { value: number(), parse: String, local: true, required: true })] },
    [
      on(optional(arg('n', number())), ({ options }) => is<string>()(options.all)),
      before(({ args, options }) => {
        is<'apps'>()(keysOf(args));
        is<string | undefined>()(options.all);
      }),
      chain(({ options }) => is<'json' | 'url' | 'all'>()(keysOf(options))),
      under('db', { description: 'No options' }, [
        under(
          [arg('table', ['a', 'b'])],
          [
            on(['drop', optional(arg('n', number()))], { options: [option('--force')] }, (match) => {
              is<'apps' | 'table' | 'n'>()(keysOf(match.args));
              is<'json' | 'url' | 'force'>()(keysOf(match.options));
              is<string[]>()(match.args.apps);
              is<'a' | 'b'>()(match.args.table);
              is<number | undefined>()(match.args.n);
              is<URL>()(match.options.url);
              is<boolean | undefined>()(match.options.json);
              is<string[]>()(match.get(apps.tokens[0]));
              is<URL>()(match.get(url));
            }),
            on('hides', { options: [option('--url', { value: number(), default: 1 })] }, ({ options }) =>
              is<number>()(options.url),
            ),
            rewrite(['rm', arg('why')], ({ args }) => (is<'apps' | 'table' | 'why'>()(keysOf(args)), 'plain')),
            rewrite('del', { options: [option('--hard')] }, ({ options }) => {
              is<'json' | 'url' | 'hard'>()(keysOf(options));
              return 'plain';
            }),
            fallback(arg('plugin'), ({ args }) => is<'apps' | 'table' | 'plugin'>()(keysOf(args))),
          ],
        ),
      ]),
    ],
  ),
  under((path) => path === 'x', [on(/y/, ({ options }) => is<'json'>()(keysOf(options)))]),
  ...['a', 'b'].map((name): Rule<unknown, MatchOf<[], [typeof json]>> =>
    on(name, ({ options }) => is<'json'>()(keysOf(options))),
  ),
]);
nested.addRule(on('later', ({ options }) => is<'json'>()(keysOf(options))));

dispatcher({ options: globals }, [on('a', ({ options }) => is<'json' | 'dryRun' | 'url'>()(keysOf(options)))]);
dispatcher({ name: 'bare' }, [on('a', ({ options }) => is<never>()(keysOf(options)))]);
dispatcher([under(arg('a'), [on('b', ({ args }) => is<'a'>()(keysOf(args)))])]);
export const alone = under(['a', arg('b')], { options: [json] }, [
  under('c', [on('d', ({ args, options }, context: Log) => context.log(`${args.b} ${options.json}`))]),
]);

// A rule in its own file names what it needs, and fits only where that is given.
export const appWords = ['app', arg('app')] as const;
export type InApp = MatchOf<typeof appWords, typeof globals>;
export const tables: Rule<Base, InApp> = on(['tables', arg('like')], ({ args, options }, context) => {
  is<'app' | 'like'>()(keysOf(args));
  is<'json' | 'dryRun' | 'url'>()(keysOf(options));
  return context.query(args.app);
});
export const group: Rule<unknown, InApp> = under('group', [on('a', ({ args }) => is<string>()(args.app))]);
export const tool = dispatcher({ options: globals }, [under(appWords, [tables, group]), on('none', () => 1)]);
// @ts-expect-error -- there is no app here
dispatcher({ options: globals }, [tables]);
// @ts-expect-error -- the option has been renamed
dispatcher({ options: [json, option('--preview'), url] }, [under(appWords, [tables])]);
// @ts-expect-error -- the type would hide that it needs a context
export const hidden: Rule = alone;

// So does a handler.
const steps = ['up', many(arg('steps', number()))] as const;
declare function up(match: MatchOf<typeof steps, [typeof version], InApp>, context: Base): void;
dispatcher({ options: globals }, [
  under(appWords, { options: [option('--more')] }, [
    on(steps, { options: [version] }, up),
    on(steps, { options: [version] }, async (match, context: Base) => up(match, context)),
    // @ts-expect-error -- the option is gone
    on(steps, up),
    // @ts-expect-error -- the argument is no array here
    on(['up', arg('steps', number())], { options: [version] }, up),
  ]),
]);

// The context satisfies every handler.
export const whole = dispatcher([delegate(tool), alone, open.on('old', () => 1), new Eq({ string: 'a' })]);
void whole.run('a', both);
void runCli(whole, { context: () => both });
// @ts-expect-error -- a handler logs
void whole.run('a', base);
// @ts-expect-error -- a handler of the other dispatcher queries
void runCli(whole, { context: (): Log => both });
// @ts-expect-error -- no context
void tool.run('a');
// @ts-expect-error -- no context
void tool.dispatch('a').run();
// @ts-expect-error -- no context
void runCli(tool);
// @ts-expect-error -- no context
void runCli(dispatcher([before((_, context: Base) => context)]), { name: 'a' });
// @ts-expect-error -- no context
void runCli(dispatcher([fallback(arg('a'), (_, context: Base) => context)]), { name: 'a' });
// @ts-expect-error -- the dispatcher does not ask for one
nested.addRule(alone);
// @ts-expect-error -- the type would hide that it needs a context
export const forgetful: Dispatcher = tool;
// @ts-expect-error -- a misspelt setting
void runCli(tool, { context: () => base, nmae: 'a' });
void runCli(tool, { context: async ({ options }) => (is<'json' | 'dryRun' | 'url'>()(keysOf(options)), base) });
void runCli(nested);
void runCli(nested, { context: ({ options }) => options.json });
void runCli(dispatcher([on('a', (_, context?: Base) => context)]));
void nested.run('a');
export const settings: CliSettings<Base> = { context: () => base };
void runCli(tool, settings);
export const growing: Dispatcher<Log> = dispatcher();
growing.addRule(alone);
export const any: Dispatcher[] = [nested, dispatcher()];
export const annotated: Dispatcher<Base> = tool;
export const command = <Name extends string>(name: Name) => on([name], { options: [json] }, (it) => it.options.json);
export const outcome = tool.dispatch('a');
export const read = (match: InApp) => match;

// Code that is typed by `tabrule` goes with it.
declare const shared: Handler;
declare const untyped: open.Handler;
// @ts-expect-error -- a handler that takes anything does not excuse the others
void runCli(dispatcher([on('a', untyped), alone]), { context: () => 3 });
declare function old(match: open.Match): void;
declare function anyMatch(match: Match): void;
const rules: Rule[] = [on('a', shared), on(['b', apps], { options: [json] }, old), on(apps, anyMatch)];
void runCli(open.dispatcher(rules));
void candidatesFor(tool, 'tool ');
on('a', { options: [open.option('--old')] }, ({ options }) => is<boolean | undefined>()(options.old));
// @ts-expect-error -- a misspelt setting
option('--env', { value: ['dev'], descripton: 'Stage' });
// @ts-expect-error -- a misspelt setting
on('go', { descripton: 'Leave' }, shared);
