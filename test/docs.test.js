// The examples in the manual compile and run, and its links lead somewhere.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect } from 'chai';
import { typeErrors } from './support/compile.js';
import { folderWith, projectWith, ROOT } from './support/folders.js';
import { plainReply, runNode, TABRULE } from './support/run.js';

const pages = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith('.md'),
);
const read = (page) => readFileSync(join(ROOT, page), 'utf8');
const blocksOf = (language) =>
  pages.flatMap((page) =>
    Array.from(read(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\`$`, 'gms')), ([, code], at) => ({
      name: `${page.replace(/\W/g, '-')}-${at + 1}`,
      code,
    })),
  );

describe('the manual', () => {
  const programs = blocksOf('js');
  const files = programs.flatMap(({ name, code }) => [`${name}.js`, `${name}.mts`].map((file) => [file, code]));
  const project = projectWith(Object.fromEntries(files), ['yargs', 'commander', 'zod', '@types']);

  it('has examples that compile as strict TypeScript', async () => {
    expect(
      typeErrors(
        programs.map(({ name }) => join(project, `${name}.mts`)),
        '--noImplicitAny',
        'false',
      ),
    ).to.equal('');
  });

  for (const { name, code } of programs) {
    it(`has an example ${name} that runs`, async () => {
      const args = /runCli\(|addCompletion\(/.test(code) ? ['completion', 'bash'] : [];
      expect(await runNode(join(project, `${name}.js`), args, { cwd: ROOT })).to.include({ stderr: '', exitCode: 0 });
    });
  }

  /** The files of a recipe, each of which is named in its first comment. */
  const filesOf = (language) =>
    Object.fromEntries(blocksOf(language).map(({ code }) => [/^\/\/ ([\w./-]+\w)/m.exec(code)[1], code]));

  it('has a bin file that leaves the heavy module out of a callback', async () => {
    const bin = join(projectWith(filesOf('javascript')), 'bin.js');
    expect(await plainReply(bin, 'tool migrate u')).to.deep.equal(['up']);
    expect((await runNode(bin, ['migrate', 'up'])).stdout).to.equal('connected\nup\n');
  });

  it('has a TypeScript program in several files, which builds, runs and passes its test', async () => {
    const sources = filesOf('typescript');
    const cwd = projectWith(sources, ['@types']);
    const names = Object.keys(sources).map((name) => join(cwd, name));
    expect(typeErrors(names, '--outDir', join(cwd, 'dist'), '--declaration')).to.equal('');
    const run = (line) => runNode(join(cwd, 'dist/main.js'), line.split(' '));
    expect(await run('app web tables --json --url db://x')).to.include({
      stdout: '["tables of web"]\n',
      stderr: 'opened db://x\nclosed\n',
    });
    const refused = await run('app web up 0');
    expect(refused.exitCode).to.equal(3);
    expect(refused.stderr.split('\n')).to.have.members(['opened db://local', 'tool: there is no step 0', 'closed', '']);
    expect(await run('app web up --help')).to.include({ stderr: '', exitCode: 0 });
    expect((await runNode(join(cwd, 'dist/up.test.js'))).stdout).to.match(/pass 1\n.*fail 0/);
  });

  for (const { name, code } of blocksOf('yaml')) {
    it(`has a definition ${name} that loads`, async () => {
      const result = await runNode(TABRULE, ['completion', 'zsh', '--from', 'd.yaml'], {
        cwd: folderWith({ 'd.yaml': code }),
      });
      expect(result).to.include({ stderr: '', exitCode: 0 });
    });
  }

  it('has no broken link, and no page that the index leaves out', () => {
    const anchorsOf = (page) =>
      read(page)
        .match(/^#+ .*/gm)
        .map((title) =>
          title
            .toLowerCase()
            .replace(/^#+ |[^\w -]/g, '')
            .replaceAll(' ', '-'),
        );
    for (const page of pages) {
      for (const [, file, anchor] of read(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)) {
        const target = file ? join(dirname(page), file) : page;
        expect(existsSync(join(ROOT, target)), `${page}: ${file}`).to.equal(true);
        if (anchor) expect(anchorsOf(target), page).to.include(anchor);
      }
      if (!page.endsWith('README.md')) expect(read('docs/README.md')).to.include(`](${basename(page)})`);
    }
    expect(read('README.md')).to.include('](docs/README.md)');
  });
});
