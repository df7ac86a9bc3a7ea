import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { expect } from 'chai';
import { parse } from 'yaml';
import { folderWith, plant, projectWith, ROOT } from '../support/folders.js';
import { NO_SANDBOX, printing, userWithScreens } from '../support/learning.js';
import { offeredFrom, runNode, TABRULE } from '../support/run.js';
import { SHELLS } from '../support/shells.js';

const isValid = new Ajv({ strict: false }).compile(
  JSON.parse(readFileSync(join(ROOT, 'schema/definition-1.json'), 'utf8')),
);

const JUSTFILE = `#!/usr/bin/env just
set shell := ["sh", "-c"]
set dotenv-load
export URL := "http://a:1"
folder:='x'
text := '''
inside: no
'''
alias b := build
alias _c := build
import? 'c:/more.just'

# Make it
build:
    echo step: one

# Send it
[group('a')]
@send to="a:=b" $how='c:d' *rest: build
\techo
_helper:
[private]
[no-cd]
secret:
[no-cd, private]
other:
[private]
alias s := send
alias-all \\
  name:
set-up: build
`;

const MISE = `min_version = "1"
[tools]
node = "22"

[tasks]
lint = "eslint ."
"lint:fix" = { run = "x",
  depends = ["lint"] }
pack.run = """
[ -f a ] || exit
MODE=1 make
"""
# old = "x"
last = 'x'

[tasks.build]
run = "tsc"
description = "Make it"
[tasks.build.env]
MODE = "1"
[tasks."test:unit"]
[tasks.secret]
hide = true
[env]
PORT = "1"
`;

const PROJECT = folderWith({
  'package.json': '{"scripts": {"build": "tsc", "test:unit": "mocha"}}',
  'deno.jsonc': '{"tasks": {"bundle": {"command": "x"},}} // end',
  'compose.yaml': 'services:\n  web:\n    image: a\n  db:\nvolumes:\n  data:\n',
  'src/other.yml': 'services:\n  cache:\n',
  '.mise.toml': MISE,
  'mise.local.toml': '[tasks.mine]',
  Justfile: JUSTFILE,
});

const helpOf = (name, ...commands) =>
  `Usage: ${name} [OPTIONS] COMMAND\n\nCommands:\n${[...commands, 'install'].map((it) => `  ${it}    Do it\n`).join('')}
Options:\n  -f, --file FILE   Use this\n  --quiet   Say less`;
const JUST_HELP = 'Usage: just [OPTIONS] [ARGUMENTS]...\n\nOptions:\n  --quiet   Say less';

/** Learns the careful way, in which none of these programs is asked about its commands. */
async function learnt(name, help, bin = folderWith({ [name]: printing({ '--help': help }) })) {
  const env = { PATH: `${NO_SANDBOX}:${bin}:${process.env.PATH}` };
  const { stdout } = await runNode(TABRULE, ['learn', name], { env });
  expect(isValid(parse(stdout)), stdout).to.equal(true);
  const file = join(folderWith({ 'it.yaml': stdout }), 'it.yaml');
  const cwd = join(PROJECT, 'src');
  const offers = (line) => offeredFrom(file, `${name} ${line}`, { cwd });
  offers.described = async (line) =>
    (await runNode(TABRULE, ['complete', '--from', file], { cwd, env: { COMP_LINE: `${name} ${line}` } })).stdout;
  return offers;
}

const SCRIPTS = ['build', 'test:unit'];
const SERVICES = ['web', 'db'];
const RECIPES = ['b', 'build', 'send', 'alias-all', 'set-up'];
const TASKS = ['lint', 'lint:fix', 'pack', 'last', 'build', 'test:unit', 'mine'];

describe("a learnt program's project words (--full)", () => {
  for (const [name, help, lines] of [
    [
      'npm',
      helpOf('npm', 'run'),
      { 'run ': SCRIPTS, 'urn ': SCRIPTS, '': ['run', 'install'], 'run build ': ['other.yml'] },
    ],
    [
      'pnpm',
      helpOf('pnpm', 'go, run'),
      { 'go ': SCRIPTS, 'run-script ': SCRIPTS, 'run o': ['other.yml'], b: ['build'] },
    ],
    ['yarn', helpOf('yarn'), { 'run ': SCRIPTS, '': ['install', ...SCRIPTS], 'install ': ['other.yml'] }],
    ['bun', helpOf('bun', 'run', 'build'), { '': ['run', 'install', ...SCRIPTS], 'test:unit ': ['other.yml'] }],
    ['deno', helpOf('deno', 'task'), { 'task ': ['bundle', ...SCRIPTS] }],
    ['just', JUST_HELP, { '': RECIPES, 'b --quiet ': RECIPES.slice(1), 'send o': ['other.yml'] }],
    ['mise', helpOf('mise', 'run'), { 'run ': TASKS, 'r ': TASKS, 'tasks run ': TASKS }],
    ['docker', helpOf('docker', 'compose', 'run'), { 'compose up ': SERVICES, 'run ': ['other.yml'] }],
    ['podman-compose', helpOf('podman-compose', 'up'), { 'up ': SERVICES }],
    [
      'docker-compose',
      helpOf('docker-compose', 'logs', 'exec'),
      { 'logs web ': ['db'], 'exec ': SERVICES, 'exec web ': ['other.yml'], '-f other.yml logs ': ['cache'] },
    ],
    ['other', helpOf('other', 'run'), { 'run ': ['other.yml'] }],
  ]) {
    it(`stand where ${name} takes them`, async () => {
      const offers = await learnt(name, help);
      for (const [line, words] of Object.entries(lines)) expect(await offers(line), line).to.have.members(words);
    });
  }

  it('have the comment of a recipe, and the description of a task', async () => {
    const [just, mise] = [await learnt('just', JUST_HELP), await learnt('mise', helpOf('mise', 'run'))];
    expect(await just.described('sen')).to.equal('send\tSend it\n');
    expect(await mise.described('run b')).to.equal('build\tMake it\n');
  });

  it('leave the files beside the commands where the usage shows a file', async () => {
    const offers = await learnt('bun', helpOf('bun', 'run').replace('COMMAND', 'COMMAND\n       bun FILE'));
    expect(await offers('')).to.have.members(['run', 'install', 'other.yml', ...SCRIPTS]);
  });

  it('join what a parser has declared', async () => {
    const yarn = `#!/usr/bin/env node
      import('commander').then(({ program }) => {
        const run = program.command('run').alias('x').option('--fast');
        run.addArgument(run.createArgument('[name]').choices(['env'])).command('list');
        program.command('install', { isDefault: true }).argument('[what]');
        program.parse();
      });`;
    const offers = await learnt('yarn', '', projectWith({ yarn }, ['commander']));
    expect(await offers('x ')).to.include.members(['env', 'list', ...SCRIPTS]);
    expect(await offers('run build --f')).to.deep.equal(['--fast']);
    expect(await offers('te')).to.deep.equal(['test:unit']);
  });
});

for (const name of SHELLS) {
  describe(`a project's words in ${name}`, () => {
    it('come with no start of the program, and other words with none of Node', async () => {
      const user = userWithScreens({});
      plant(user.bin, { pnpm: printing({ '--help': helpOf('pnpm', 'run') }), just: printing({ '--help': JUST_HELP }) });
      plant(user.cwd, { 'package.json': '{"scripts": {"test:unit": "mocha"}}', justfile: JUSTFILE });
      expect(await user.tabrule(`add pnpm just --force --shell ${name}`)).to.include({ exitCode: 0 });
      expect(await user.tabs(name, 'pnpm --q', 'pnpm install no', 'pnpm run x no', 'just --q')).to.deep.equal([
        'pnpm --quiet ',
        'pnpm install notes.txt ',
        'pnpm run x notes.txt ',
        'just --quiet ',
      ]);
      expect(user.log).to.equal('');
      expect(await user.tabs(name, 'pnpm run t', 'pnpm test:', 'pnpm inst', 'just build sen')).to.deep.equal([
        'pnpm run test:unit ',
        'pnpm test:unit ',
        'pnpm install ',
        'just build send ',
      ]);
      expect(user.log).to.match(/^(node\n)+$/);
    });
  });
}
