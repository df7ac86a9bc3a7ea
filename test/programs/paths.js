#!/usr/bin/env node
// Takes paths in each place where they can stand. The command `fN` has the Nth filter of $FILTERS.
import { anyOf, arg, directories, dispatcher, files, list, on, option, pair, runCli, under } from 'tabrule';

const act = () => {};
const commands = JSON.parse(process.env.FILTERS).map((filter, at) => {
  const source = filter.folders ? directories() : files(filter);
  return under(`f${at}`, { options: [option('--to', { short: '-t', value: source })] }, [
    on(['word', arg('path', source)], act),
    on(['pair', arg('path', pair({ key: source }))], act),
    on(['list', arg('path', list(source))], act),
    on(['beside', arg('path', anyOf(['zebra'], source))], act),
  ]);
});
await runCli(dispatcher(commands), { name: 'paths', deadlineSeconds: 60 });
