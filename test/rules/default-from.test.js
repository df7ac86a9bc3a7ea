import { expect } from 'chai';
import { arg, dispatcher, number, on, option, text } from 'tabrule';
import { offered } from '../support/offered.js';
import { rejection } from '../support/rejection.js';

describe('defaultFrom', () => {
  let config, calls;
  const defaultFrom = () => (calls++, config());
  const toolWith = (settings) => {
    const port = option('--port', { value: number(), env: 'TEST_PORT', defaultFrom, ...settings });
    return dispatcher([
      on(['open', arg('what', ({ get }) => [`p${get(port)}`])], { options: [port] }, ({ options }) => options.port),
      on(['close', arg('what', () => ['door'])], { options: [port] }, () => {}),
      on('other', () => 'ran'),
    ]);
  };
  beforeEach(() => ([config, calls] = [() => '81', 0]));
  afterEach(() => delete process.env.TEST_PORT);

  it('comes after the line and the variable, and before the default, for a handler and a provider', async () => {
    const tool = toolWith({ default: 80 });
    const seen = async (line) => [await tool.run(`${line} x`), ...(await offered(tool, `${line} `))];
    expect(await seen('open')).to.deep.equal([81, 'p81']);
    for (const none of [undefined, null, '']) {
      config = () => none;
      expect(await seen('open')).to.deep.equal([80, 'p80']);
    }
    [config, process.env.TEST_PORT] = [() => '81', '82'];
    expect(await seen('open')).to.deep.equal([82, 'p82']);
    expect(await seen('open --port 83')).to.deep.equal([83, 'p83']);
  });

  it('is not called where its value is not needed', async () => {
    const tool = toolWith();
    await Promise.all([tool.run('other'), tool.run('open x --port 1'), offered(tool, 'close '), offered(tool, 'o')]);
    expect(calls).to.equal(0);
  });

  it('is parsed, and satisfies required', async () => {
    const tool = toolWith({ required: true, parse: (port) => ({ port }) });
    expect(await tool.run('open x')).to.deep.equal({ port: 81 });
    config = () => undefined;
    expect(await rejection(tool.run('open x'))).to.include('--port');
  });

  for (const [gives, message] of [
    [() => 'many', '"many", the default, is not a value of --port. Expected: a number'],
    [() => JSON.parse('{'), 'cannot get the default of --port: '],
    [async () => '81', 'cannot get the default of --port: it must give text or undefined, and cannot be async'],
  ]) {
    it(`says: ${message}`, async () => {
      config = gives;
      expect(await rejection(toolWith().run('open x'))).to.include(message);
    });
  }

  it('reads the line and the folder, for a handler and a provider', async () => {
    const file = option('--config', { value: text(), env: 'TEST_PORT' });
    const stage = option('--stage', { value: text(), defaultFrom: ({ get, cwd }) => `${get(file)}@${cwd}` });
    const rule = on(['open', arg('what', ({ get }) => [get(stage)])], ({ options }) => options.stage);
    const tool = dispatcher({ options: [file, stage] }, [rule]);
    const here = process.cwd();
    expect([await tool.run('--config a open x'), ...(await offered(tool, '--config a open '))]).to.deep.equal([
      `a@${here}`,
      `a@${here}`,
    ]);
    process.env.TEST_PORT = 'b';
    expect(await tool.run('open x')).to.equal(`b@${here}`);
  });

  it('gets the default if it reads itself through another', async () => {
    const one = option('--one', { value: text(), default: '1', defaultFrom: ({ get }) => `${get('--two')}a` });
    const two = option('--two', { value: text(), defaultFrom: ({ get }) => `${get(one)}b` });
    expect(await dispatcher({ options: [one, two] }, [on('go', ({ options }) => options.one)]).run('go')).to.equal(
      '1ba',
    );
  });

  it('leaves a function its own optional parameter', async () => {
    expect(await toolWith({ defaultFrom: (port = '84') => port }).run('open x')).to.equal(84);
  });

  it('is not called by dispatch(), even for a required option', () => {
    expect([toolWith({ required: true }).dispatch('open x').hasMatches, calls]).to.deep.equal([true, 0]);
  });

  it('leaves the line to the next rule if it has nothing for a required option', async () => {
    const tool = toolWith({ required: true });
    tool.addRule(on(['open', 'x'], () => 'second'));
    expect(await tool.run('open x')).to.equal(81);
    config = () => undefined;
    expect(await tool.run('open x')).to.equal('second');
  });

  it('must be a function', () => {
    expect(() => option('--team', { value: text(), defaultFrom: 'red' })).to.throw('--team: defaultFrom is a function');
  });
});
