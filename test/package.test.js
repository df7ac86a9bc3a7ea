// The package as others get it: installed outside the checkout, from a tarball and from git.
import { cpSync, existsSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'chai';
import { build } from 'esbuild';
import { execa } from 'execa';
import { forNetwork } from './support/certificates.js';
import { commitAll, folderWith, plant, projectWithCopy, ROOT } from './support/folders.js';
import { runNode } from './support/run.js';
import { SHELLS, withShell } from './support/shells.js';

const MAIN_EXPORTS = `CliError anyOf arg before cached chain commandLine delegate directories dispatcher fallback files lastRule list many
  nextRule number on option optional output pair rewrite runCli suggest text under`;
const EXPORTS = {
  tabrule: MAIN_EXPORTS,
  'tabrule/strict': MAIN_EXPORTS,
  'tabrule/rules':
    'Alternation Always Chain CodeRef Dispatch Empty Enum Eq Intersection Metadata Regex Rule Sequence Tokens Under',
  'tabrule/readline': 'askPath completer pathCompleter repl',
  'tabrule/testing': 'candidatesFor openShell',
  'tabrule/yargs': 'addCompletion',
  'tabrule/commander': 'addCompletion',
  'tabrule/cac': 'addCompletion',
  'tabrule/citty': 'addCompletion',
  'tabrule/oclif': 'addCompletion',
  'tabrule/parse-args': 'addCompletion',
};

const DEFINITION = `runCli(dispatcher([
  on(['greet', arg('who', () => ['a b'])], (match) => console.log('Hello', match.args.who)),
  new Eq({ string: 'wave', block() {} }),
]), { name: 'app' });`;
const PROGRAMS = {
  'app.mjs': `import { arg, dispatcher, on, runCli } from 'tabrule'; import { Eq } from 'tabrule/rules'; ${DEFINITION}`,
  'app.cjs': `const { arg, dispatcher, on, runCli } = require('tabrule'); const { Eq } = require('tabrule/rules'); ${DEFINITION}`,
};

async function doesItsJob(program, shells = ['bash']) {
  expect((await runNode(program, ['greet', 'you'])).stdout).to.equal('Hello you\n');
  for (const name of shells) {
    await withShell(name, { program, name: 'app' }, async (shell) => {
      expect(await shell.argumentsAfterTab('app gr', '\t')).to.deep.equal(['greet', 'a b']);
    });
  }
}

async function installed(...specifiers) {
  const cwd = folderWith({ 'package.json': '{"private":true}', ...PROGRAMS });
  await execa('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...specifiers], {
    cwd,
    env: forNetwork,
  });
  return cwd;
}

async function expectExportsIn(cwd) {
  const script = `for (const name of ${JSON.stringify(Object.keys(EXPORTS))}) console.log(Object.keys(require(name)).join(' '))`;
  const { stdout } = await execa(process.execPath, ['-e', script], { cwd });
  expect(stdout.split('\n')).to.deep.equal(Object.values(EXPORTS).map((names) => names.replace(/\s+/g, ' ')));
}

describe('the build', () => {
  it('exports these names and no others, with no other package beside it', () => expectExportsIn(projectWithCopy({})));
});

describe('the package (--full)', () => {
  let copy, tarball, project;

  before(async () => {
    // Packing builds, which must not happen under the other tests' feet.
    copy = folderWith();
    for (const file of (await execa('git', ['ls-files'], { cwd: ROOT })).stdout.split('\n'))
      cpSync(join(ROOT, file), join(copy, file));
    await commitAll(copy);
    symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'));
    tarball = join(copy, (await execa('npm', ['pack', '--silent'], { cwd: copy })).stdout.split('\n').at(-1));
    project = await installed(tarball);
  });

  it('exports these names and no others, to import and to require', () => expectExportsIn(project));

  it('is one package of at most 2 MB, with the licences of what is built into it', () => {
    const folder = join(project, 'node_modules/tabrule');
    expect(readdirSync(dirname(folder)).filter((name) => !name.startsWith('.'))).to.deep.equal(['tabrule']);
    const sizes = readdirSync(folder, { recursive: true }).map((file) => statSync(join(folder, file)).size);
    expect(sizes.reduce((sum, size) => sum + size)).to.be.below(2_000_000);
    const notices = readFileSync(join(folder, 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8');
    for (const name of ['yargs', 'execa', 'yaml', 'diff', 'cross-spawn'])
      expect(notices).to.match(new RegExp(`^${name} \\d`, 'm'));
  });

  it('has all that its README and its manual link to', () => {
    const folder = join(project, 'node_modules/tabrule');
    const pages = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.md'));
    expect(pages).to.include('docs/tutorial.md');
    for (const page of pages) {
      for (const [, file] of readFileSync(join(folder, page), 'utf8').matchAll(/\]\((?!https?:)([^)#\s]+)/g))
        expect(existsSync(join(folder, dirname(page), file)), `${page}: ${file}`).to.equal(true);
    }
  });

  it('has a test kit and a command that work with nothing else installed', async () => {
    const script = `import { dispatcher, on } from 'tabrule'; import { candidatesFor } from 'tabrule/testing';
      console.log((await candidatesFor(dispatcher([on('go', () => {})]), 'tool g'))[0].value);`;
    plant(project, { 'kit.mjs': script, 'lines.txt': 'app gr' });
    expect((await runNode(join(project, 'kit.mjs'))).stdout).to.equal('go\n');
    const tabrule = join(project, 'node_modules/tabrule/dist/tabrule.js');
    expect(
      (await runNode(tabrule, ['snapshot', 'app.mjs', 'lines.txt', '--check'], { cwd: project })).stdout,
    ).to.include('+  - greet');
  });

  it('has no script in its tarball that an install would run or warn of, and packing leaves no trace', () => {
    const manifestIn = (folder) => readFileSync(join(folder, 'package.json'), 'utf8');
    const { scripts } = JSON.parse(manifestIn(join(project, 'node_modules/tabrule')));
    expect(scripts).not.to.have.any.keys('preinstall', 'install', 'postinstall', 'prepare');
    expect(manifestIn(copy)).to.equal(manifestIn(ROOT));
  });

  it('installs and works beside old versions of its optional peers', async () => {
    const cwd = await installed('commander@11.1.0', '@xterm/headless@5.4.0', tarball);
    expect((await runNode(join(cwd, 'app.mjs'), ['greet', 'you'])).stdout).to.equal('Hello you\n');
    plant(cwd, {
      'old.mjs': `import { program } from 'commander'; import { addCompletion } from 'tabrule/commander';
        await addCompletion(program, { name: 'old' });`,
    });
    expect(await runNode(join(cwd, 'old.mjs'))).to.include({ stderr: '', exitCode: 0 });
  });

  it('works from an ES module', () => doesItsJob(join(project, 'app.mjs'), SHELLS));
  it('has readable names in a stack trace', async () => {
    const script = "try { require('tabrule').option('no-dashes') } catch (error) { console.log(error.stack) }";
    expect((await execa(process.execPath, ['-e', script], { cwd: project })).stdout).to.match(/at .*checkOption/);
  });

  it('works from CommonJS', () => doesItsJob(join(project, 'app.cjs')));
  it('works when installed from git', async () => doesItsJob(join(await installed(`git+file://${copy}`), 'app.mjs')));

  for (const [format, file] of [
    ['esm', 'app.mjs'],
    ['cjs', 'app.cjs'],
  ]) {
    it(`works bundled into one ${format} file, install included`, async () => {
      const outfile = join(folderWith(), file);
      await build({
        entryPoints: [join(project, file)],
        outfile,
        bundle: true,
        minify: true,
        platform: 'node',
        format,
        logLevel: 'error',
      });
      await doesItsJob(outfile);
      const { stdout, stderr } = await runNode(outfile, ['completion', 'install', '--shell', 'bash'], {
        env: { HOME: folderWith() },
      });
      expect(stdout + stderr).to.include('Open a new bash');
    });
  }

  it('brings the tabrule command and the schema', async () => {
    plant(project, { 'd.yaml': 'version: 1\nname: d\nrules: [{on: word}]' });
    const { stdout } = await execa(join(project, 'node_modules/.bin/tabrule'), ['explain', '--from', 'd.yaml', 'd w'], {
      cwd: project,
    });
    expect(stdout).to.include('word\nAnswered by: the table');
    expect(readFileSync(join(project, 'node_modules/tabrule/schema/definition-1.json'), 'utf8')).to.include(
      'version 1',
    );
  });

  it('has types that need none of the optional peers', async () => {
    const imports = Object.keys(EXPORTS)
      .filter((name) => name !== 'tabrule/commander')
      .map((name, at) => `export * as m${at} from '${name}';`);
    plant(project, { 'all.mts': imports.join('\n') });
    const flags = [
      '--noEmit',
      '--strict',
      '--module',
      'nodenext',
      '--types',
      'node',
      '--typeRoots',
      join(ROOT, 'node_modules/@types'),
    ];
    expect(
      (await runNode(join(ROOT, 'node_modules/typescript/bin/tsc'), [...flags, 'all.mts'], { cwd: project })).stdout,
    ).to.equal('');
  });

  it('passes publint and attw', async () => {
    // The package is ES modules that Node can require, which attw does not know of.
    for (const args of [
      ['publint', '--strict', tarball],
      ['attw', tarball, '--ignore-rules', 'cjs-resolves-to-esm', '--exclude-entrypoints', 'schema.json'],
    ]) {
      const { all, exitCode } = await execa(args[0], args.slice(1), {
        preferLocal: true,
        cwd: ROOT,
        all: true,
        reject: false,
      });
      expect(exitCode, all).to.equal(0);
    }
  });
});
