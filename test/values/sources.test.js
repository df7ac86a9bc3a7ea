import { readdirSync, readFileSync, renameSync, statSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { arg, cached, directories, dispatcher, files, list, on, option, output, pair } from 'tabrule';
import { candidatesFor } from 'tabrule/testing';
import { folderWith, plant } from '../support/folders.js';
import { rejection } from '../support/rejection.js';
import { offeredFrom, runNode, TABRULE } from '../support/run.js';

const offering = (...sources) =>
  dispatcher(sources.map((source) => on([arg('first'), arg('value', source)], () => {})));
const offered = async (subject, word = '', first = 'x') =>
  (await subject.complete([first, word])).map((path) => path.slice(2));

describe('value sources', () => {
  it('runs providers side by side', async () => {
    const waiting = [];
    const meet = (value) => () =>
      new Promise((resolve) => {
        if (waiting.push(() => resolve([value])) === 2) waiting.forEach((go) => go());
      });
    expect(await offered(offering(meet('a'), meet('b')))).to.deep.equal(['a', 'b']);
  });

  it('loses only the candidates of a provider that fails, and aborts a late one', async () => {
    let aborted = false;
    const late = ({ signal }) => new Promise(() => signal.addEventListener('abort', () => (aborted = true)));
    const broken = [() => 'text', () => [null], () => JSON.parse('{')];
    expect(await offered(offering(late, ...broken, () => new Set([8080])))).to.deep.equal(['8080']);
    expect(aborted).to.equal(true);
  });

  it('tells a provider the word, the earlier words and the folder', async () => {
    const echo = ({ word, get, cwd }) => [`${word}|${get('first')}|${cwd}`];
    expect(await offered(offering(list(echo)), 'a,b')).to.deep.equal([`a,b|x|${process.cwd()}`]);
  });

  it("offers a command's lines, and passes its arguments as they are", async () => {
    expect(await offered(offering(output('printf', ['%s\\r\\n', '$(id) *', '', 'b\tabout b'])))).to.deep.equal([
      '$(id) *',
      'b',
    ]);
    expect(await offered(offering(output('no-such-command')))).to.deep.equal([]);
  });

  it('refuses more than 16 MiB from a command', async () => {
    const flood = offering(output('sh', ['-c', 'echo first; head -c 17000000 /dev/zero']));
    expect(await rejection(candidatesFor(flood, 'tool x '))).to.equal('sh printed more than 16 MiB');
  });

  it('offers unused items, and the values of a key', async () => {
    expect(await offered(offering(list(['a', 'b', 'c'], '+')), 'b+')).to.deep.equal(['b+a', 'b+c']);
    expect(await offered(offering(list(['a'])), 'z,')).to.deep.equal([]);
    expect(await offered(offering(list(pair({ k: ['1', '2'] }, ':'))), 'k:1,k:')).to.deep.equal(['k:1,k:2']);
  });

  it('offers paths', async () => {
    const folder = `${folderWith({ 'a.JSON': '', 'b.txt': '', 'c/': '', d: { link: 'c' } })}/`;
    const names = async (source) => (await offered(offering(source), folder)).map((path) => path.slice(folder.length));
    expect(await names(files({ extensions: ['.json'] }))).to.have.members(['a.JSON', 'c/', 'd/']);
    expect(await names(directories())).to.have.members(['c/', 'd/']);
  });
});

describe('cached', () => {
  const original = { ...process.env };
  let calls, folder;
  const counting = () => [`call${++calls}`];
  const cacheFiles = () => readdirSync(folder).map((name) => join(folder, name));
  beforeEach(() => {
    calls = 0;
    folder = join((process.env.XDG_CACHE_HOME = folderWith()), 'tabrule');
  });
  afterEach(() => {
    delete process.env.XDG_CACHE_HOME;
    Object.assign(process.env, original);
  });

  it('answers from a private file until that is stale', async () => {
    const subject = offering(cached(counting, { seconds: 60 }));
    expect([await offered(subject), await offered(subject, 'c')]).to.deep.equal([['call1'], ['call1']]);
    expect([folder, ...cacheFiles()].map((path) => statSync(path).mode & 0o777)).to.deep.equal([0o700, 0o600]);
    utimesSync(cacheFiles()[0], 1, 1);
    expect(await offered(subject)).to.deep.equal(['call2']);
  });

  for (const [what, spoil] of Object.entries({
    'is dated in the future': (file) => utimesSync(file, new Date(), new Date(Date.now() + 30_000)),
    'is a link': (file) => (renameSync(file, `${folder}.json`), symlinkSync(`${folder}.json`, file)),
    'has another format': (file) => writeFileSync(file, readFileSync(file, 'utf8').replace('"format":2', '"format":1')),
    // Only root could give the file away, so the user changes instead.
    "is another user's": () => (process.getuid = () => 4321),
  })) {
    it(`does not trust a file that ${what}`, async () => {
      const subject = offering(cached(counting, { seconds: 60 }));
      const { getuid } = process;
      await offered(subject);
      spoil(cacheFiles()[0]);
      expect(await offered(subject).finally(() => (process.getuid = getuid))).to.deep.equal(['call2']);
    });
  }

  it('asks again when a word that the provider read has changed', async () => {
    const subject = offering(cached(({ get }) => [get('first') + ++calls], { seconds: 60 }));
    expect([await offered(subject), await offered(subject), await offered(subject, '', 'y')].flat()).to.deep.equal([
      'x1',
      'x1',
      'y2',
    ]);
  });

  it('keeps an answer for each key and each provider', async () => {
    const subject = offering(cached(counting, { seconds: 60, key: ({ get }) => get('first') }));
    const answers = [await offered(subject), await offered(subject, '', 'y'), await offered(subject)];
    expect(answers.flat()).to.deep.equal(['call1', 'call2', 'call1']);
    const twins = offering(...['a', 'b'].map((value) => cached(() => [value], { seconds: 60 })));
    expect([await offered(twins), await offered(twins)]).to.deep.equal([
      ['a', 'b'],
      ['a', 'b'],
    ]);
  });

  it('forgets its answers for every folder at clear(), and no others', async () => {
    const [source, other] = ['a', 'b'].map((key) => cached(counting, { seconds: 60, key }));
    const ask = async (it, cwd) => (await candidatesFor(offering(it), 'tool x ', { cwd }))[0].value;
    const all = async () => ({
      inOne: await ask(source, '/one'),
      inTwo: await ask(source, '/two'),
      ofOther: await ask(other, '/one'),
    });
    const atFirst = { inOne: 'call1', inTwo: 'call2', ofOther: 'call3' };
    expect(await all()).to.deep.equal(atFirst);
    expect(await all()).to.deep.equal(atFirst);
    await source.clear();
    expect(await all()).to.deep.equal({ inOne: 'call4', inTwo: 'call5', ofOther: 'call3' });
  });

  it('removes files that have expired, those of format 1 after a week, and the oldest past 500', async () => {
    const [recent, old] = ['0', '1'].map((digit) => `${digit.repeat(32)}.json`);
    plant(folder, { [recent]: '{"format":1}', [old]: '{"format":1}', other: '' });
    utimesSync(join(folder, old), 1, 1);
    await offered(offering(cached(counting, { seconds: 0 })));
    const subject = offering(cached(({ get }) => [get('first') + ++calls], { seconds: 600 }));
    await offered(subject);
    expect(readdirSync(folder)).to.have.length(3).and.include.members([recent, 'other']);
    const name = readdirSync(folder).find((it) => it.includes('-'));
    for (let at = 0; at < 600; at++) writeFileSync(join(folder, name.replace(/\.\d+/, `.${at}`)), '');
    await offered(subject, '', 'y');
    expect([readdirSync(folder).length, await offered(subject)]).to.deep.equal([502, ['x2']]);
  });

  it('takes env and everywhere from a definition file', async () => {
    const source = (more) =>
      `version: 1\nname: t\nrules: [{ on: { arg: a, value: { output: [sh, -c, 'echo $$'], ${more} } } }]`;
    const files = folderWith({
      'good.yaml': source('cache: 60, env: WHO, everywhere: true'),
      'bad.yaml': source('env: [WHO]'),
    });
    const ask = async (cwd, WHO) => (await offeredFrom(join(files, 'good.yaml'), 't ', { cwd, env: { WHO } }))[0];
    const [first, elsewhere, other] = [await ask(files, 'a'), await ask('/', 'a'), await ask(files, 'b')];
    expect(first).to.equal(elsewhere).and.not.equal(other);
    const { stderr } = await runNode(TABRULE, ['completion', 'bash', '--from', join(files, 'bad.yaml')]);
    expect(stderr).to.match(/bad.yaml:3:\d+: env needs cache/);
  });

  it('survives a damaged file and a folder that cannot be made', async () => {
    const subject = offering(cached(counting, { seconds: 60 }));
    await offered(subject);
    for (const [index, damage] of ['{"form', 'null', '{"format":2,"inputs":[],"candidates":[{}]}'].entries()) {
      for (const file of cacheFiles()) writeFileSync(file, damage);
      expect(await offered(subject)).to.deep.equal([`call${index + 2}`]);
    }
    process.env.XDG_CACHE_HOME = cacheFiles()[0];
    expect(await offered(subject)).to.deep.equal(['call5']);
  });
});

describe("the engine's own listing of files", () => {
  it('matches a decomposed letter with a composed one', async () => {
    const folder = folderWith({ 'cafe\u0301.txt': '', 'th\u00e9.txt': '' });
    expect(await offered(offering(files()), `${folder}/caf\u00e9`)).to.deep.equal([`${folder}/cafe\u0301.txt`]);
    expect(await offered(offering(files()), `${folder}/the\u0301`)).to.deep.equal([`${folder}/th\u00e9.txt`]);
  });
});

describe('a value with a dash in front', () => {
  it('is never given to the command of an output()', async () => {
    const where = option('--in', { value: /./ });
    const values = (...words) => output('sh', ['-c', 'echo "got$*"', 'sh', ...words]);
    for (const source of [values(where), values([where])]) {
      const tool = dispatcher({ options: [where] }, [on(['x', arg('value', source)], () => {})]);
      expect(await candidatesFor(tool, 'tool --in=a x ')).to.deep.equal([{ value: 'gota' }]);
      expect(await candidatesFor(tool, 'tool --in=-a x ')).to.deep.equal([]);
    }
  });
});
