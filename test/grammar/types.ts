// Compiled, never run: each `is<T>()(value)` holds only if the value has exactly the type T.
import {
  anyOf,
  arg,
  cached,
  commandLine,
  dispatcher,
  fallback,
  files,
  list,
  many,
  type Match,
  type MatchOf,
  number,
  on,
  option,
  optional,
  type OptionSettings,
  output,
  pair,
  rewrite,
  suggest,
  under,
} from 'tabrule';
import { Rule, Tokens, type Verdict } from 'tabrule/rules';
import * as v from 'valibot';
import { z } from 'zod';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function is<Wanted>(): <Got>(value: Got, ...wrong: Same<Got, Wanted> extends true ? [] : [never]) => void;

const animal = arg('animal', ['cow', { value: 'cat', description: 'Purrs' }]);
const free = arg('free', { description: 'Anything' });
const path = arg('path', files());
const command = arg('command', commandLine());
const provided = arg('provided', ({ get }) => [get(animal)]);
const branch = arg('branch', cached(output('git', ['branch']), { seconds: 5 }));
const herd = many(animal);

on(['a', animal, free, provided, branch, command], (match) => {
  is<'cow' | 'cat'>()(match.get(animal));
  is<string>()(match.get(free));
  is<string>()(match.get(provided));
  is<string>()(match.get(branch));
  is<string[]>()(match.get(command));
  // @ts-expect-error -- the check itself must be able to fail
  is<string>()(match.get(animal));
});

on(['b', herd, optional('to', path), optional(many(free)), ['none', branch]], { description: 'B' }, (match) => {
  is<('cow' | 'cat')[]>()(match.get(animal));
  is<('cow' | 'cat')[]>()(match.get(herd));
  is<string | undefined>()(match.get(path));
  is<string[] | undefined>()(match.get(free));
  is<string | undefined>()(match.get(branch));
});

const shared = (match: Match): void => {
  is<boolean>()(match.get(option('--flag')));
  is<boolean>()(match.get(option('--flag', { short: '-f' })));
  is<number>()(match.get(option('--verbose', { repeatable: true })));
  is<'dev' | 'prod' | undefined>()(match.get(option('--env', { value: ['dev', 'prod'] })));
  is<'dev' | 'prod'>()(match.get(option('--env', { value: ['dev', 'prod'], default: 'dev' })));
  is<string>()(match.get(option('--id', { value: /\d+/, required: true })));
  is<string[]>()(match.get(option('--label', { value: suggest(['a']), repeatable: true })));
  is<('a' | 'b')[] | undefined>()(match.get(option('--tags', { value: list(['a', 'b']) })));
  is<{ key: 'size'; value: 'big' } | undefined>()(match.get(option('--set', { value: pair({ size: ['big'] }) })));
};

on('wider', (match) => {
  is<Record<string, unknown>>()(match.options);
  is<number>()(match.get(arg('count', number({ min: 1 }))));
  is<'auto' | number>()(match.get(arg('jobs', anyOf(['auto'], number()))));
  is<string>()(match.get(arg('file', files({ from: path, names: ['Makefile'] }))));
  is<number>()(match.get(option('--port', { value: number(), default: 80, aliases: ['--at'], local: true })));
  is<number>()(match.get(option('--port', { value: number(), default: '80' })));
  is<string>()(match.get(option('--id', { value: ({ word }) => (is<string>()(word), [word]), required: true })));
  is<boolean>()(match.get(option('--cache', { negatable: true, default: true })));
  is<'on' | 'off' | undefined>()(match.get(option('--color', { value: ['on', 'off'], preset: 'on' })));
  is<number | true | undefined>()(match.get(option('--debug', { value: number(), preset: true })));
  is<['a' | 'b', number] | undefined>()(match.get(option('--at', { values: [['a', 'b'], number()] })));
  is<['a', number]>()(match.get(option('--at', { values: [['a'], number()], default: ['a', 1] })));
  is<[string, string][]>()(match.get(option('--map', { values: [files(), files()], repeatable: true })));
  is<('a' | 'b')[]>()(match.get(option('--with', { value: ['a', 'b'], variadic: true })));
});

on('last', (match) => {
  is<boolean>()(match.get(option('--cache', { repeatable: 'last', negatable: true })));
  is<'a' | 'b' | undefined>()(match.get(option('--kind', { value: ['a', 'b'], repeatable: 'last' })));
  is<string>()(match.get(option('--n', { value: number(), parse: String, repeatable: 'last', default: 1 })));
  is<string | undefined>()(match.get(option('--at', { values: [number()], parse: String, repeatable: 'last' })));
  is<string[]>()(match.get(option('--n', { value: number(), parse: String, repeatable: 'last', variadic: true })));
  is<string[]>()(match.get(option('--n', { value: number(), parse: String, repeatable: true })));
});

const sizes = many(arg('size', ['s', 'm'], { parse: (size) => (is<'s' | 'm'>()(size), size.length) }));

on(['parsed', sizes], (match) => {
  is<number[]>()(match.get(sizes));
  is<URL>()(match.get(arg('url', { parse: (text) => new URL(text) })));
  is<number>()(match.get(arg('id', { parse: Number })));
  is<number>()(match.get(arg('id', { parse: async (text) => text.length })));
  is<Date>()(match.get(arg('day', suggest([]), { parse: z.coerce.date() })));
  is<number>()(match.get(arg('id', files(), { parse: v.pipe(v.string(), v.transform(Number)) })));
  is<string | undefined>()(match.get(option('--n', { value: number(), parse: (n) => (is<number>()(n), n.toFixed()) })));
  is<URL>()(match.get(option('--url', { value: suggest([]), parse: (text) => new URL(text), default: 'a:b' })));
  is<Date>()(match.get(option('--day', { value: number(), parse: z.coerce.date(), default: 0 })));
  is<Date | null>()(match.get(option('--day', { value: ({ word }) => [word], parse: z.coerce.date(), default: null })));
  is<number[]>()(match.get(option('--id', { value: files(), parse: async (text) => text.length, variadic: true })));
  is<number | undefined>()(match.get(option('--area', { values: [number(), number()], parse: ([w, h]) => w * h })));
  is<string>()(match.get(option('--key', { value: files(), env: 'KEY', required: true, requires: ['--id'] })));
});

// @ts-expect-error -- a flag has no value to parse
option('--all', { parse: Number });
// @ts-expect-error -- the source gives a number
option('--n', { value: number(), parse: (text: string) => text });
// @ts-expect-error -- a misspelt setting
option('--n', { value: number(), parse: String, descripton: 'Size' });
// @ts-expect-error -- a flag has no value to preset
option('--color', { preset: 'always' });
// @ts-expect-error -- nor any to gather
option('--with', { variadic: true });
// @ts-expect-error -- only a flag is negated
option('--color', { value: ['on'], negatable: true });
// @ts-expect-error -- one word or several
option('--at', { value: ['a'], values: [['a']] });
// @ts-expect-error -- words in place of sources
option('--at', { values: ['a', 'b'] });
// @ts-expect-error -- a misspelt setting
number({ minimum: 1 });

function opt<const S extends OptionSettings>(name: string, settings: S) {
  return option(name, settings);
}
const secret = <const S extends OptionSettings>(name: string, settings: S) =>
  option(name, { ...settings, hidden: true });

on('wrapped', (match) => {
  is<'a' | 'b'>()(match.get(opt('--kind', { value: ['a', 'b'], default: 'a' })));
  is<number>()(match.get(secret('--trace', { repeatable: true })));
  is<boolean>()(match.get(option('--ci', { default: JSON.parse('true') })));
});

class Even extends Rule {
  protected override test(word: string): Verdict {
    return Number(word) % 2 === 0;
  }
}

dispatcher({ name: 'zoo' }, [
  under(['select', animal], [on('pet', (match) => is<'cow' | 'cat'>()(match.get(animal))), on([herd], shared)]),
  on(['count', new Even()], (match, offset: number) => offset + Number(match.pos(2))),
  on({ method: ['GET', /^P/] }, (match) => match.payload),
  rewrite(['moo', free], (match) => ['say', match.get(free)]),
  new Tokens({ tokens: ['x', /y/], block: shared }),
]);

// @ts-expect-error -- a misspelt setting
option('--env', { value: ['dev'], descripton: 'Stage' });
option('--verbose', { repeatable: true, default: 1 });
option('--color', { default: true });
// @ts-expect-error -- a misspelt setting
files({ extension: ['json'] });
// @ts-expect-error -- a misspelt setting
arg('name', { descripton: 'Who' });
// @ts-expect-error -- a misspelt setting
arg('name', ['a'], { descripton: 'Who' });
// @ts-expect-error -- a misspelt setting
on('go', { descripton: 'Leave' }, shared);

const dryRun = option('--dry-run');
const stage = option('--stage', { value: ['dev', 'prod'], default: 'dev' });
const since = option('--since', { value: suggest([]), parse: (text) => new Date(text) });
const size = arg('size', number(), { parse: (it) => BigInt(it) });

on(['typed', animal, optional(size), many(free)], { options: [dryRun, stage, since] }, ({ args, options }) => {
  is<'cow' | 'cat'>()(args.animal);
  is<bigint | undefined>()(args.size);
  is<string[]>()(args.free);
  is<unknown>()(args.other);
  is<boolean | undefined>()(options.dryRun);
  is<'dev' | 'prod'>()(options.stage);
  is<Date | undefined>()(options.since);
  is<unknown>()(options.other);
});

arg('unparsed', ({ get }) => {
  is<string | undefined>()(get(since));
  is<number>()(get(size));
  is<number[]>()(get(many(size)));
  is<'dev' | 'prod'>()(get(stage));
  return [];
});

const label = arg('label', pair({ tier: ['back'] }, '=', { others: number() }));
fallback(label, (match) => {
  is<{ key: 'tier'; value: 'back' } | { key: string; value: number }>()(match.args.label);
});
output('ls', ['-l', stage, ['--', animal]]);

// An array that was inferred from one option takes others of the same type.
[option('--a')].push(option('--b'));
[option('--c', { value: suggest([]), parse: Number })].push(option('--d', { value: number() }));

// A handler in another module.
const feeding = ['feed', many(animal), optional(free)];
const feedingOptions = [option('--dry-run'), option('--bales', { value: number(), required: true })] as const;
function feed(match: MatchOf<typeof feeding, typeof feedingOptions>): void {
  is<('cow' | 'cat')[]>()(match.get(animal));
  is<string | undefined>()(match.args.free);
  is<number>()(match.options.bales);
}
on(feeding, { options: feedingOptions }, feed);
on(animal, (match: MatchOf<typeof animal>) => is<'cow' | 'cat'>()(match.args.animal));
// @ts-expect-error the handler is for another pattern
on(['feed', animal], { options: feedingOptions }, feed);

// What was inferred from `cached` takes a plain provider, as it did before there was `clear`.
const remembered = cached(() => ['a'], { seconds: 1 });
[remembered].push(() => ['b']);
void remembered.clear();
