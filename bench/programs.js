// The programs that are timed. Each is written to a scratch folder and installed there under the name `tool`.
const SHEBANG = '#!/usr/bin/env node\n';
const STAGES = "['dev', 'staging', 'production']";
const PLACES = "['wood', 'sea', 'desert']";

/** A small program that spends so many milliseconds loading, as one with many dependencies does. */
export const small = (loading = 0) => `${SHEBANG}
import { arg, cached, dispatcher, files, on, option, output, runCli, text, under } from 'tabrule';
${loading ? `Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ${loading});` : ''}
const act = () => {};
const options = [option('--force'), option('--env', { value: ${STAGES} }), option('--label', { value: text() })];
await runCli(dispatcher({ options: [option('--verbose', { short: '-v' })] }, [
  under(['select', arg('animal', ['cow', 'camel'])], { description: 'Choose' }, [on(['take_to', arg('place', ${PLACES})], act)]),
  on(['deploy', arg('service', ['web', 'worker'])], { description: 'Ship', options }, act),
  on(['open', arg('path', files())], act),
  on(['inside', arg('name', output('ls', ['src']))], act),
  on(['pick', arg('value', () => ['alphabet', 'another'])], act),
  on(['app', arg('value', cached(() => ['alphabet', 'another'], { seconds: 3600 }))], act),
  on(['many', arg('value', () => [...Array.from({ length: 19999 }, (_, at) => 'value-' + at), 'value-last'])], act),
]), { name: 'tool' });
`;

/** So many commands of 20 options each, all with descriptions. */
export const large = (count) => `${SHEBANG}
import { arg, dispatcher, on, option, runCli } from 'tabrule';
const act = () => {};
const rules = Array.from({ length: ${count} }, (_, at) => {
  const options = Array.from({ length: 20 }, (_, nth) => option('--option-' + nth, { description: 'Option ' + nth }));
  return on(['command-' + at + '-run', arg('value', () => ['alphabet'])], { description: 'Command ' + at, options }, act);
});
await runCli(dispatcher(rules), { name: 'tool' });
`;

export const yargs = `${SHEBANG}
import yargs from 'yargs';
yargs(process.argv.slice(2))
  .scriptName('tool')
  .command('select <animal>', 'Choose')
  .command('deploy', 'Ship', { force: { type: 'boolean' }, env: { choices: ${STAGES} } })
  .completion()
  .parse();
`;

export const bombshell = `${SHEBANG}
import tab from '@bomb.sh/tab';
tab.command('select', 'Choose');
const deploy = tab.command('deploy', 'Ship');
deploy.option('force', 'Force');
deploy.option('env', 'Stage', (offer) => ${STAGES}.forEach((stage) => offer(stage, '')));
if (process.argv[3] === '--') tab.parse(process.argv.slice(4));
else tab.setup('tool', 'tool', process.argv[3]);
`;

export const bareNode = `${SHEBANG}console.log('alphabet');\n`;

/** A yargs command with so many hidden options, as webpack-cli has. */
export const crowded = (count) => `${SHEBANG}
import yargs from 'yargs';
import { addCompletion } from 'tabrule/yargs';
const hidden = Array.from({ length: ${count} }, (_, at) => ['inner-option-' + at, { type: 'boolean', hidden: true }]);
const cli = yargs(process.argv.slice(2))
  .scriptName('tool')
  .command('build', 'Build', { ...Object.fromEntries(hidden), watch: { type: 'boolean' } }, () => {});
await addCompletion(cli);
await cli.parse();
`;
