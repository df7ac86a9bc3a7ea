#!/usr/bin/env node
// A task runner whose values come from git and from the nearest package.json.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { arg, commandLine, dispatcher, files, many, on, option, optional, output, runCli } from 'tabrule';

function scriptsNear(folder) {
  const file = join(folder, 'package.json');
  if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8')).scripts ?? {};
  return dirname(folder) === folder ? {} : scriptsNear(dirname(folder));
}

const script = arg('script', ({ cwd }) =>
  Object.entries(scriptsNear(cwd)).map(([value, description]) => ({ value, description })),
);
const branches = output('git', ['for-each-ref', '--format=%(refname:short)%09%(subject)', 'refs/heads']);
const branch = arg('branch', branches);
const paths = optional(many(arg('path', files())));
const command = arg('command', commandLine());

const dryRun = option('--dry-run', { short: '-n', description: 'Print the command instead of running it' });
const since = option('--since', { value: branches, default: 'HEAD', description: 'Compare with this branch' });

function execute(match, [program, ...args]) {
  if (match.get(dryRun)) return console.log(JSON.stringify([program, ...args]));
  const { status, error } = spawnSync(program, args, { stdio: 'inherit' });
  if (error) console.error(`tasks: cannot run ${program}: ${error.code}`);
  process.exitCode = status ?? 1;
}

const tasks = dispatcher({ name: 'tasks', options: [dryRun] }, [
  on(['run', script], { description: 'Run a script of package.json', group: 'Project' }, (match) =>
    execute(match, ['npm', 'run', match.get(script)]),
  ),
  on(['exec', command], { description: 'Run any command', group: 'Project' }, (match) =>
    execute(match, match.get(command)),
  ),
  on(['switch', branch], { description: 'Go to a branch', group: 'Git' }, (match) =>
    execute(match, ['git', 'switch', match.get(branch)]),
  ),
  on(['diff', paths], { description: 'Show what changed', group: 'Git', options: [since] }, (match) =>
    execute(match, ['git', 'diff', match.get(since), '--', ...(match.get(paths) ?? [])]),
  ),
]);

await runCli(tasks);
