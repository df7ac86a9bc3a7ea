#!/usr/bin/env node
// A deployment tool in TypeScript. A handler can read only the arguments and options that its command has.
import {
  anyOf,
  arg,
  directories,
  dispatcher,
  files,
  many,
  number,
  on,
  option,
  runCli,
  text,
  under,
} from 'tabrule/strict';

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
    ({ args, options }) => {
      const plan: Plan = {
        services: args.service,
        stage: options.stage,
        replicas: options.replicas,
        hours: options.between,
        regions: options.regions ?? [],
        cache: options.cache,
        hook: options.hook?.hostname,
      };
      console.log(JSON.stringify(plan));
    },
  ),
  under('image', { description: 'Work with images' }, [
    on(['build', recipe], { description: 'Build one', options: [cache] }, ({ args, options }) => {
      console.log(`Building ${args.recipe} with`, options);
    }),
  ]),
]);

await runCli(ship, { version: '1.0.0', description: 'Deploys services' });
