import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { projectWith } from '../support/folders.js';
import { runNode, TABRULE } from '../support/run.js';

describe('the lines that seed a snapshot', () => {
  it('get past a number whose range leaves out 1', async () => {
    const source = `#!/usr/bin/env node
      import { arg, dispatcher, number, on, runCli } from 'tabrule';
      await runCli(dispatcher([on(['port', arg('port', number({ min: 1024 })), 'open'], () => {})]));`;
    const file = join(projectWith({ 'net.js': source }), 'net.js');
    await runNode(TABRULE, ['snapshot', file, `${file}.txt`, '--seed']);
    expect(readFileSync(`${file}.txt`, 'utf8')).to.include('net port 1024 open ');
  });

  const seed = async (files, ...subject) => {
    const cwd = projectWith(files);
    const { stderr, exitCode } = await runNode(TABRULE, ['snapshot', ...subject, 'lines', '--seed'], { cwd });
    return exitCode ? stderr : readFileSync(join(cwd, 'lines'), 'utf8').match(/^t .*/gm);
  };
  const ofRules = (text) => {
    const source = `#!/usr/bin/env node
      import { arg, dispatcher, on, option, runCli, under } from 'tabrule';
      const act = () => {};
      ${text}
      await runCli(tool, { name: 't' });`;
    return seed({ 't.js': source }, 't.js');
  };
  const ofCommands = (commands) =>
    seed({ 't.json': JSON.stringify({ version: 1, name: 't', commands }) }, '--from', 't.json');
  const nested = (depth, at = 1) => [
    { name: `leaf${at}`, options: [{ name: `--of${at}`, value: ['a', 'b'] }] },
    ...(at > depth
      ? []
      : [{ name: `d${at}`, default: true, options: [{ name: `--in${at}` }], commands: nested(depth, at + 1) }]),
  ];

  it('grow in step with the depth of default commands, and leave no option out', async () => {
    const lines = await ofCommands(nested(16));
    expect(lines).to.be.an('array').with.lengthOf.below(120);
    for (let at = 1; at <= 17; at++) expect(lines.join('\n')).to.include(`leaf${at} --of${at} ⇥`);
  });

  it('have a command that only shares its name with one below nested default commands', async () => {
    const own = { name: 'leaf3', options: [{ name: '--own', value: ['c'] }] };
    expect(await ofCommands([...nested(4), own])).to.include.members(['t leaf3 --own ⇥', 't d1 d2 leaf3 --of3 ⇥']);
  });

  it('have both ways to the commands of a single default command', async () => {
    expect(await ofCommands(nested(1))).to.include.members(['t leaf2 ⇥', 't d1 leaf2 ⇥']);
  });

  it('reach options that follow an argument, and each value of an option', async () => {
    const rules = `const size = option('--size', { values: [['wide'], ['tall']] });
      const tool = dispatcher([under(['pen', arg('id')], [on(arg('what'), { options: [size] }, act)])]);`;
    expect(await ofRules(rules)).to.include.members(['t pen id -⇥', 't pen id --size ⇥', 't pen id --size wide ⇥']);
  });

  it('are refused past 20,000', async () => {
    const rules = `let rules = [on('end', act)];
      for (let at = 0; at < 5; at++) rules = [...'abcdefgh'].map((it) => under(it + at, rules));
      const tool = dispatcher(rules);`;
    expect(await ofRules(rules)).to.include('more than 20,000 lines');
  });
});
