#!/usr/bin/env node
// What people type all day. It counts its own starts.
import { appendFileSync, existsSync } from 'node:fs';
import {
  anyOf,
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
  runCli,
  suggest,
  under,
} from 'tabrule';

appendFileSync(`${process.env.HOME}/starts`, '.');

const act = () => {};
const env = option('--env', { short: '-e', value: ['dev', 'prod'] });
const options = [
  env,
  option('--force', { short: '-f', description: 'Skip checks' }),
  option('--message', { short: '-m', description: 'What to say', value: suggest([]) }),
  option('--config', { short: '-c', value: files() }),
  option('--with', { value: ['seed', 'snail'], variadic: true }),
  option('--tags', { value: list(() => ['red', 'rose', 'blue']) }),
  option('--base', { value: output('printf', ['main\\nnext\\n']) }),
];
const pods = ({ get }) => (existsSync('scaled') ? ['api-9'] : ['api-1', 'api-2', `web-${get(env) ?? 'local'}`]);
const script = (code) => arg('value', output('sh', ['-c', code]));
const animals = [
  { value: 'cow', group: 'Farm' },
  { value: 'owl', description: 'Hoots' },
];

const day = dispatcher([
  on(['deploy', many(arg('service', ['api', 'web', 'worker']))], { description: 'Ship services', options }, act),
  on(['open', many(arg('path', files()))], act),
  on(['enter', arg('folder', directories())], act),
  on(['load', arg('path', files({ extensions: ['json'] }))], act),
  under('test', [on('watch', act), on(arg('path', files()), act)]),
  on(['send', arg('body', anyOf(['none'], files()))], act),
  on(['run', arg('script', ['test:unit', 'my app', "it's", 'café']), optional('--', arg('rest', ['extra']))], act),
  on(['exec', arg('command', commandLine())], act),
  on(['feed', arg('animal', animals)], act),
  on(['switch', many(arg('branch', output('printf', ['main\\tThe trunk\\r\\nmy fix:1\\tA repair\\n'])))], act),
  on(['echo', arg('word', output('printf', ['%s\\n', 'x$(touch ran);*', '']))], act),
  on(['entry', arg('name', output('ls', ['src']))], act),
  on(['tally', script('printf . >>~/runs; echo one-a; echo one-b')], act),
  on(['hang', script('echo half; sleep $NUMBER')], act),
  on(['leave', script('sleep $NUMBER & echo left')], act),
  on(['flood', script('yes $NUMBER')], act),
  on(['fail', script('echo no such thing >&2; exit 3')], act),
  on(['colour', script("printf 'red\\t\\033[31mHot\\n'")], act),
  on(['printed', script('printf "$LINES_OF"')], act),
  on(['wide', script('echo first; head -c 17000000 /dev/zero | tr "\\0" x')], act),
  on(['long', script('echo first; seq 100000')], act),
  on(['logs', arg('pod', pods)], { options: [env] }, act),
  on(['search', arg('hit', ({ word }) => [`${word}-one`, `${word}-two`])], act),
]);

await runCli(day, { name: 'day', deadlineSeconds: Number(process.env.DEADLINE ?? 60) });
