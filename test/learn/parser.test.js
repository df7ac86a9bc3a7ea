import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { build } from 'esbuild';
import { folderWith, projectWith } from '../support/folders.js';
import { describeWithSandbox, learnCarefully, learnFrom } from '../support/learning.js';

const START = `#!/usr/bin/env node
  import { writeFileSync } from 'node:fs';
  const handler = () => writeFileSync(process.env.RAN, '');`;

const commander = (name) => `import ${name === 'commander' ? '* as all' : 'all'} from '${name}';
  const cli = new all.Command('tool');
  cli.command('feed').option('--food <kind>', 'What to give').action(handler);
  cli.parse(process.argv);
  handler();`;

const yargs = (name) => `import yargs from '${name}';
  yargs(process.argv.slice(2)).middleware(handler, true).help(false)
    .command('feed', 'Feed', (it) => it.option('food', { type: 'string' }), handler).argv;
  handler();`;

const cac = (name) => `import { cac } from '${name}';
  const cli = cac('tool');
  cli.command('').action(handler);
  cli.command('feed').option('--food <kind>', 'What to give').action(handler);
  cli.parse();
  handler();`;

const PROGRAMS = {
  ...Object.fromEntries(['commander', 'commander2', 'commander7'].map((name) => [name, commander(name)])),
  ...Object.fromEntries(['yargs16', 'yargs17'].map((name) => [name, yargs(name)])),
  yargs: yargs('yargs').replace('.argv;', '.parse();'),
  cac: cac('cac'),
  cac6: cac('cac6'),
};

async function expectCaught(folder, framework) {
  const RAN = join(folderWith(), 'ran');
  const { stderr, offers } = await learnCarefully(folder, { RAN });
  expect(stderr).to.include(`in its own parser (${framework})`);
  expect(await offers('feed --f')).to.deep.equal(['--food']);
  expect(existsSync(RAN), 'a handler ran').to.equal(false);
}

const programWith = (source, name) => projectWith({ 'tool.js': START + source, tool: { link: 'tool.js' } }, [name]);

describe("learning from a program's parser", () => {
  for (const [name, source] of Object.entries(PROGRAMS)) {
    it(`catches ${name} before a handler runs`, () => expectCaught(programWith(source, name), name.replace(/\d+/, '')));
  }

  it('shows the scratch home as ~', async () => {
    const source = commander('commander').replace("'What to give'", '`Kept in ${process.env.HOME}/food`');
    const { data } = await learnCarefully(programWith(source, 'commander'));
    expect(data.commands[0].options[0].description).to.equal('Kept in ~/food');
  });

  for (const name of ['commander', 'cac']) {
    it(`catches ${name} in a minified bundle`, async () => {
      const outfile = join(folderWith(), 'tool');
      const entryPoints = [join(programWith(PROGRAMS[name], name), 'tool.js')];
      await build({ entryPoints, outfile, bundle: true, minify: true, platform: 'node' });
      await expectCaught(join(outfile, '..'), name);
    });
  }

  it('reads oclif from its package', async () => {
    const manifest = { name: 'tool', version: '1.0.0', type: 'module', oclif: { bin: 'tool', commands: './commands' } };
    const files = {
      'package.json': JSON.stringify(manifest),
      'run.js': `${START} handler();`,
      tool: { link: 'run.js' },
      'commands/feed.js': `import { Command, Flags } from '@oclif/core';
        export default class extends Command { static flags = { food: Flags.string() }; }`,
    };
    await expectCaught(projectWith(files, ['@oclif']), 'oclif');
  });

  it('adds the commands of the help to a parser that declares none', async () => {
    const source = `import { program } from 'commander';
      program.option('--food <kind>').option('--slowly').addHelpText('after', '\\nCommands:\\n  - feed\\n  - groom / brush').parse();`;
    const { stderr, offers } = await learnFrom(programWith(source, 'commander'));
    expect(stderr).to.include('in its own parser (commander) and');
    expect([await offers('--food hay '), await offers('feed --s')]).to.deep.equal([
      ['feed', 'groom', 'brush'],
      ['--slowly'],
    ]);
    expect(await offers('feed --h')).to.deep.equal(['--help']);
  });

  it('reads the help if a caught parser gives no report', async () => {
    const source = `const fail = () => { throw new Error('not in this version'); };
      const old = { scriptName() {}, getOptions: fail, getCommandInstance: () => ({ getCommandHandlers: () => ({ feed: 1 }) }) };
      old.$0 = 'tool';
      old.parse = () => console.log('Commands:\\n  tool feed  Feed them');
      old.parse();`;
    expect(await (await learnFrom(programWith(source, 'commander'))).offers('f')).to.deep.equal(['feed']);
  });

  it('reads the help of a program that declares its commands only while it parses', async () => {
    const source = `import { program } from 'commander';
      program.helpOption(false).allowUnknownOption().option('--color').option('-h, --help')
        .action(() => console.log('Commands:\\n  feed  Feed them')).parse();`;
    const { stderr, offers } = await learnFrom(programWith(source, 'commander'));
    expect(stderr).to.include('of its help');
    expect(await offers('f')).to.deep.equal(['feed']);
  });
});

describeWithSandbox('learning in the sandbox', () => {
  it('catches a parser too', async () => {
    const { stderr } = await learnFrom(programWith(PROGRAMS.commander, 'commander'), { RAN: '/dev/null' });
    expect(stderr).to.match(/in a sandbox.*\n.*in its own parser/);
  });
});
