// The sizes at which the manual says that a reply or a table changes.
import { join } from 'node:path';
import { expect } from 'chai';
import { dispatcher, runCli } from 'tabrule';
import { folderWith, projectWith } from '../support/folders.js';
import { rejection } from '../support/rejection.js';
import { plainReply, runNode, TABRULE } from '../support/run.js';

const program = join(
  projectWith({
    'tool.js': `#!/usr/bin/env node
    import { arg, cached, dispatcher, on, option, runCli } from 'tabrule';
    const act = () => {};
    const times = (count, make) => Array.from({ length: Number(count ?? 0) }, (_, at) => make(at));
    const { VALUES, HIDDEN, OPTIONS } = process.env;
    const values = () => times(VALUES, (at) => 'v' + at);
    const flags = (count, hidden) => times(count, (at) => option('--' + at.toString(36), { hidden }));
    await runCli(dispatcher([
      on('long', { description: 'x'.repeat(201) }, act),
      on('fits', { description: 'x'.repeat(200) }, act),
      on(['live', arg('value', values)], act),
      on(['kept', arg('value', cached(values, { seconds: 3600 }))], act),
      on(['hidden', arg('word', ['after'])], { options: flags(HIDDEN, true) }, act),
      on(['many', arg('word', ['after'])], { options: flags(OPTIONS, false) }, act),
    ]), { name: 'tool' });`,
  }),
  'tool.js',
);

async function reply(shell, line, env) {
  const request = { COMP_LINE: line, TABRULE_SHELL: shell, TABRULE_PROTOCOL: '2', TABRULE_FORMAT: '4' };
  const { stdout } = await runNode(program, ['complete'], {
    env: { ...request, XDG_CACHE_HOME: folderWith(), ...env },
  });
  return stdout;
}

async function whoAnswers(line, env) {
  return /Answered by: the (\w+)/.exec((await runNode(TABRULE, ['explain', program, line], { env })).stdout)[1];
}

describe('the size', () => {
  it('of a description is cut at 200 characters', async () => {
    expect(await plainReply(program, 'tool fi')).to.deep.equal([`fits\t${'x'.repeat(200)}`]);
    expect(await plainReply(program, 'tool lo')).to.deep.equal([`long\t${'x'.repeat(197)}...`]);
  });

  it('of a list from which only the values with the typed letters are sent is over 2,000', async () => {
    const hasOthers = async (VALUES) => /\bv77\b/.test(await reply('zsh', 'tool live 19', { VALUES }));
    expect(await hasOthers('2000')).to.equal(true);
    expect(await hasOthers('2001')).to.equal(false);
  });

  it('of an answer that a shell keeps is at most 10,000 values', async () => {
    const isKept = async (VALUES) => /\bcached \w+ \d+/.test(await reply('zsh', 'tool kept v1', { VALUES }));
    expect(await isKept('10000')).to.equal(true);
    expect(await isKept('10001')).to.equal(false);
  });

  it('of the time for which a shell with no table keeps a reply is 5 minutes', async () => {
    const before = Math.floor(Date.now() / 1000);
    const until = Number(/until (\d+)/.exec(await reply('nushell', 'tool kept v', { VALUES: '1' }))[1]);
    expect(until).to.be.within(before + 300, Date.now() / 1000 + 300);
  });

  it('of the hidden options in a table is at most 300', async () => {
    const answerers = await Promise.all(['300', '301'].map((HIDDEN) => whoAnswers('tool hidden --0 a', { HIDDEN })));
    expect(answerers).to.deep.equal(['table', 'callback']);
  });

  it('of all options in a table is at most 2,500', async () => {
    const answerers = await Promise.all(['2500', '2501'].map((OPTIONS) => whoAnswers('tool many --0 a', { OPTIONS })));
    expect(answerers).to.deep.equal(['table', 'callback']);
  });

  it("of the providers' time is more than 0 and at most 600 seconds", async () => {
    for (const deadlineSeconds of [0, 601])
      expect(await rejection(runCli(dispatcher([]), { name: 'tool', deadlineSeconds }))).to.include('at most 600');
  });
});
