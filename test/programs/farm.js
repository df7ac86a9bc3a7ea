#!/usr/bin/env node
// The program that the shell tests complete. It uses every kind of rule and source once.
import { execSync, spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import {
  arg,
  commandLine,
  directories,
  dispatcher,
  files,
  list,
  many,
  on,
  option,
  optional,
  output,
  pair,
  runCli,
  suggest,
  under,
} from 'tabrule';

if (process.env.FARM_BANNER) process.stdout.write('A banner with no line end');
if (process.env.FARM_TIMER) setInterval(() => {}, 1000);

const act = (match) => {
  writeFileSync(`${process.env.HOME}/handler-ran`, '');
  console.log(JSON.stringify(match.args));
};
const provided = () => JSON.parse(readFileSync(`${process.env.HOME}/values.json`, 'utf8'));

const crop = arg('crop', ['wheat', 'barley', 'beans']);
const field = arg('field', ['north', 'south']);
const season = option('--season', { short: '-s', description: 'When to do it', value: ['spring', 'summer'] });

const faults = {
  prints: () => (console.log('NOISE'), process.stdout.write('NOISE'), console.error('NOISE'), ['calm']),
  throws: () => Promise.reject(new Error('no connection')),
  floods: () => {
    for (;;) console.log('NOISE');
  },
  hangs: () => new Promise(() => {}),
  spins: () => {
    for (;;);
  },
  'spins-later': async () => {
    await null;
    for (;;);
  },
  blocks: () => [String(execSync(process.env.FARM_CHILD))],
  'reads-stdin': () => [`read${readFileSync(0, 'utf8')}`],
  'child-hangs': () => new Promise(() => spawn('sh', ['-c', process.env.FARM_CHILD], { stdio: 'inherit' })),
  'child-lingers': () => (spawn('sh', ['-c', process.env.FARM_CHILD], { stdio: 'inherit' }), ['calm']),
  output: output('sh', ['-c', process.env.FARM_CHILD ?? '']),
  exits: () => process.exit(3),
};

const farm = dispatcher({ options: [option('--quiet', { short: '-q', description: 'Say less' })] }, [
  under(['plant', crop], { description: 'Sow a crop', group: 'Work', options: [season] }, [
    on(['in', field], { description: 'Choose [a] field: 100% $(touch ran)' }, act),
    on('anywhere', act),
  ]),
  on(
    ['harvest', many(crop)],
    {
      description: 'Bring it in',
      group: 'Work',
      aliases: ['reap'],
      options: [
        season,
        option('--fast', { short: '-f', conflicts: ['--careful'] }),
        option('--careful'),
        option('--helper', { value: suggest(['ann', 'bob']), repeatable: true }),
        option('--tools', { value: list(['scythe', 'rake', 'cart']) }),
        option('--set', { value: pair({ depth: ['low', 'deep'], log: files() }) }),
        option('--report', { value: files() }),
        option('--note', { value: /./, description: 'A few words' }),
        option('--debug', { hidden: true }),
      ],
    },
    act,
  ),
  on(['rotate', optional('from', arg('old', ['wheat', 'beans'])), 'to', crop], act),
  on(['plot', /^\d+$/, ['buy', 'sell']], act),
  on('weather', act),
  on('secret', { hidden: true }, act),
  on(['name', arg('nickname', { description: 'What to call it' })], act),
  on(['year', arg('year', suggest(['y9', 'y10', 'y2'], { keepOrder: true }))], act),
  on(
    [
      'tag',
      arg(
        'tag',
        suggest(['test:unit', 'test:e2e', 'me@host', 'big barn', 'Capital', { value: 'glue', noSpace: true }]),
      ),
    ],
    act,
  ),
  on(['open', arg('path', files())], act),
  on(['enter', arg('folder', directories())], act),
  on(['load', arg('path', files({ extensions: ['json'] }))], act),
  on(['exec', arg('command', commandLine())], act),
  on(['pick', many(arg('value', provided))], act),
  on(
    ['visit', field, arg('spot', ({ get }) => [`${get(field)}-${get(season) ?? 'gate'}`])],
    { options: [season] },
    act,
  ),
  under(
    'fault',
    Object.entries(faults).map(([name, provider]) => on([name, [arg('value', provider), 'spare']], act)),
  ),
]);

await runCli(farm, { name: 'farm', deadlineSeconds: Number(process.env.FARM_DEADLINE ?? 60) });
