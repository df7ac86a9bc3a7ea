#!/usr/bin/env node
// A deployment tool in TypeScript. Each `get` has the type that its declaration implies.
import { anyOf, arg, directories, dispatcher, files, many, number, on, option, runCli, text, under } from 'tabrule';

interface Plan {
  readonly services: readonly string[];
  readonly stage: 'dev' | 'prod';
  readonly replicas: number | 'auto';
  readonly hours: readonly [from: number, to: number] | undefined;
  readonly regions: readonly ('eu' | 'us' | 'asia')[];
  readonly cache: boolean;
  readonly hook: string | undefined;
}

const color = option('--color', {
  aliases: ['--colour'],
  value: ['auto', 'always', 'never'],
  preset: 'always',
  default: 'auto',
  description: 'When to use colour',
});
const root = option('--root', { short: '-C', value: directories(), default: '.', description: 'The project' });

const hour = number({ integer: true, min: 0, max: 23 });
const stage = option('--stage', { short: '-s', value: ['dev', 'prod'], env: 'SHIP_STAGE', default: 'dev' });
const replicas = option('--replicas', { value: anyOf(['auto'], number({ integer: true, min: 1 })), default: 'auto' });
const hours = option('--between', { values: [hour, hour], description: 'The hours in which to deploy' });
const regions = option('--regions', { value: ['eu', 'us', 'asia'], variadic: true });
const cache = option('--cache', { negatable: true, default: true, description: 'Reuse built layers' });
const token = option('--token', { value: text(), env: 'SHIP_TOKEN', description: 'For the hook' });
const hook = option('--hook', {
  value: text(),
  parse: (word) => new URL(word),
  requires: ['--token'],
  description: 'An address to notify',
});

const service = arg('service', ({ get }) => (get(stage) === 'prod' ? ['api', 'web'] : ['api', 'web', 'mock']));
const recipe = arg('recipe', files({ from: root, names: ['Dockerfile*'] }));

const ship = dispatcher({ name: 'ship', options: [color, root] }, [
  on(
    ['deploy', many(service)],
    { description: 'Print a plan', options: [stage, replicas, hours, regions, cache, token, hook] },
    (match) => {
      const plan: Plan = {
        services: match.get(service),
        stage: match.get(stage),
        replicas: match.get(replicas),
        hours: match.get(hours),
        regions: match.get(regions),
        cache: match.get(cache),
        hook: match.get(hook)?.hostname,
      };
      console.log(JSON.stringify(plan));
    },
  ),
  under('image', { description: 'Work with images' }, [
    on(['build', recipe], { description: 'Build one', options: [cache] }, (match) => {
      console.log(`Building ${match.get(recipe)} with`, match.options);
    }),
  ]),
]);

await runCli(ship, { version: '1.0.0', description: 'Deploys services' });
