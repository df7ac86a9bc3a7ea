#!/usr/bin/env node
// In the manner of kubectl. A namespace is a folder under ./cluster, and each file in it is a pod.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { arg, commandLine, dispatcher, fallback, many, on, option, output, pair, runCli, text, under } from 'tabrule';

const namespace = option('--namespace', {
  short: '-n',
  value: output('ls', ['cluster']),
  env: 'PODS_NAMESPACE',
  default: 'default',
  placeholder: 'name',
  description: 'The namespace to work in',
});
// The shell runs this command itself, with the namespace of the line as its last argument.
const pod = arg('pod', output('sh', ['-c', 'ls "cluster/$1"', 'sh', namespace]));
const labels = many(arg('labels', pair({ tier: ['front', 'back'] }, '=', { others: text() })));
const targets = arg('targets', commandLine('make'));
const plugin = arg('plugin', { description: 'Run the program pods-<plugin>' });

function run(command, words) {
  const { status, error } = spawnSync(command, words, { stdio: 'inherit' });
  if (error) console.error(`pods: cannot run ${command}`);
  process.exitCode = status ?? 127;
}

const pods = dispatcher({ options: [namespace] }, [
  on('list', { description: 'List the pods of a namespace' }, (match) => {
    console.log(readdirSync(`cluster/${match.get(namespace)}`).join('\n'));
  }),
  on(
    ['label', pod, labels],
    {
      description: 'Put labels on a pod',
      details: 'A label is key=value. Any key will do, but tier takes only front or back.',
      examples: ['pods label web tier=front owner=ann'],
    },
    ({ args }) => console.log(args.pod, 'gets', args.labels.map(({ key }) => key).join(' and ')),
  ),
  under('rollout', { description: 'Look after a rollout' }, [
    on(['restart', pod], { description: 'Start a pod again' }, ({ args }) => console.log('Restarting', args.pod)),
    on(['make', targets], { description: 'Build with make' }, ({ args }) => run('make', args.targets)),
  ]),
  fallback(plugin, (match) => run(`pods-${match.args.plugin}`, match.leftoverWords)),
]);

await runCli(pods, { name: 'pods', description: 'Look after the pods of a make-believe cluster' });
