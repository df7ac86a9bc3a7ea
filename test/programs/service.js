#!/usr/bin/env node
// Values from a service, which is a file in the home. It counts its own starts, and the calls of its providers.
import { execSync } from 'node:child_process';
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { anyOf, arg, cached, dispatcher, list, many, on, option, output, runCli, text } from 'tabrule';

const { HOME, DEADLINE = 60, MARK } = process.env;
appendFileSync(`${HOME}/starts`, '.');

const act = () => {};
const seconds = 600;
const service = () => JSON.parse(readFileSync(`${HOME}/values.json`, 'utf8'));
const apps = cached(service, { seconds, key: 'apps', env: [] });
const account = existsSync(`${HOME}/account`) ? readFileSync(`${HOME}/account`, 'utf8') : '';
const place = arg('place', ['north', 'south']);
const site = option('--site', { value: text(), env: 'SITE' });
const team = option('--team', { value: text(), defaultFrom: () => service()[0] });
const command = (name, source, ...options) => on([name, arg('app', source)], { options }, act);

/** A provider that answers once the file `go` is there. `wait` passes the time until then. */
function slow(key, wait) {
  const provider = async (context) => {
    appendFileSync(`${HOME}/calls`, '.');
    await wait(context);
    return [`call-${readFileSync(`${HOME}/calls`).length}`];
  };
  return cached(provider, { seconds, key, env: [] });
}
const UNTIL_GO = `until test -f ~/go; do sleep 0.05; done; : ${MARK}`;
const waits = slow('waits', async ({ signal }) => {
  while (!existsSync(`${HOME}/go`)) await sleep(50, undefined, { signal });
});

const rules = [
  command('app', apps, option('--like', { value: apps }), option('--with', { value: list(apps) })),
  on(['apps', many(arg('app', apps))], act),
  command('build', anyOf(['latest'], apps)),
  command('more', async (context) => [...(await apps(context)), 'extra']),
  command('live', service),
  on('clear', () => Promise.all([apps.clear(), waits.clear()])),
  command('brief', cached(service, { seconds: 2, key: 'brief', env: [] })),
  command('global', cached(service, { seconds, key: 'global', everywhere: true })),
  command('keyed', cached(service, { seconds, key: () => process.env.ACCOUNT ?? '' })),
  command(
    'named',
    cached(() => [`app-${account}`], { seconds, key: account }),
  ),
  command('sites', output('printf', ['app-%s', site]), site),
  command('unnamed', () => [`app-${process.env.UNNAMED}`]),
  command('account', cached(output('sh', ['-c', 'echo "app-$ACCOUNT"']), { seconds, env: ['ACCOUNT'] })),
  command('outage', cached(output('sh', ['-c', 'cat ~/token || { echo sign-in; exit 1; }']), { seconds })),
  command(
    'here',
    cached(({ cwd }) => [`app-${basename(cwd)}`], { seconds }),
  ),
  command(
    'search',
    cached(({ word }) => [`${word}-found`], { seconds }),
  ),
  command(
    'at',
    cached(({ get }) => [`app-${get(site)}`], { seconds }),
    site,
  ),
  command(
    'of',
    cached(({ get }) => [`app-${get(team)}`], { seconds }),
    team,
  ),
  on(
    [
      'in',
      place,
      arg(
        'app',
        cached(({ get }) => [`app-${get(place)}`], { seconds }),
      ),
    ],
    act,
  ),
  command('waits', waits),
  command(
    'blocks',
    slow('blocks', () => execSync(UNTIL_GO)),
  ),
  command('spawns', slow('spawns', output('sh', ['-c', UNTIL_GO]))),
];

await runCli(dispatcher(rules), { deadlineSeconds: Number(DEADLINE), name: 'service' });
