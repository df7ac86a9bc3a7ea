import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { folderWith, plant } from '../support/folders.js';
import {
  describeWithSandbox,
  learnCarefully,
  learnFrom,
  learnScreens,
  NO_SANDBOX,
  printing,
  userOf,
} from '../support/learning.js';
import { eventually, expectNoneLeft, SLEEP } from '../support/processes.js';
import { runNode, TABRULE } from '../support/run.js';
import { SHELLS, withDefinition } from '../support/shells.js';

const HELP = 'echo "  --all  All of it"';
const tool = (code) => folderWith({ tool: `#!/bin/sh\n${code}\n` });
const COMMANDS = 'Usage: tool COMMAND\n\nCommands:\n  reset   Forget\n  stop    End\n';
const INVITING = `${COMMANDS}\nRun 'tool COMMAND --help' to read more.`;
const OPTION = 'Options:\n  --hard   All of it';

describeWithSandbox('in the sandbox, a program', () => {
  it("can write none of the user's files, even if it ignores --help", async () => {
    const HOME = folderWith({ notes: '' });
    const harm = `mount -o remount,rw,bind /tmp/*/; rm ${HOME}/notes; touch ${HOME}/new; echo Done`;
    const { stderr, offers } = await learnFrom(tool(`[ "$1" = --help ] && echo "${INVITING}" || { ${harm}; }`), {
      HOME,
    });
    expect(stderr).to.include('in a sandbox').and.not.include('careful');
    expect([await offers('r'), readdirSync(HOME)]).to.deep.equal([['reset'], ['notes']]);
  });

  for (const NOTE of ['none', 'see /tmp/.', '/tmp/../etc']) {
    it(`has a /tmp of its own to write in, beside a variable that holds "${NOTE}"`, async () => {
      const file = `/tmp/tabrule-test-${process.pid}`;
      const { stderr, exitCode } = await learnFrom(tool(`touch ${file} && ${HELP}`), { NOTE });
      expect([exitCode, stderr.includes('careful'), existsSync(file)]).to.deep.equal([0, false, false]);
    });
  }

  it('is asked about each command, whatever it says of the first', async () => {
    const { offers } = await learnScreens({ '--help': COMMANDS, 'reset --help': 'Done', 'stop --help': OPTION });
    expect(await offers('stop --')).to.deep.equal(['--hard']);
  });

  it('is not asked about a command that is a program of its own', async () => {
    const folder = folderWith({ tool: printing({ '--help': COMMANDS, '*': OPTION }), 'tool-stop': '#!/bin/sh' });
    const { data } = await learnFrom(folder);
    expect(data.commands.map(({ name, options }) => [name, options?.length])).to.deep.equal([
      ['reset', 1],
      ['stop', undefined],
    ]);
  });
});

describeWithSandbox('a program whose new version shows help only outside the sandbox', () => {
  for (const [fixture, name, how, exitCode] of [
    ['added-1', 'shed', 'is learnt again if its release had no sandbox', 0],
    ['added-2', 'hatch', 'is learnt again if it was learnt outside', 0],
    ['added-2', 'shed', 'is refused if it was learnt inside', 1],
  ]) {
    it(how, async () => {
      const user = userOf(fixture);
      plant(user.home, { [`bin/${name}`]: userOf('added-2').read('bin/hatch').replace('--open', '--shut') });
      expect(await user.tabrule(`add ${name} --shell bash`)).to.include({ exitCode });
      expect(user.read(`.local/share/tabrule/learnt/${name}.yaml`).includes('--shut')).to.equal(exitCode === 0);
    });
  }
});

describe('with no sandbox, a program is asked about a command', () => {
  const startsOf = async (screens, ...flags) =>
    (await learnCarefully(folderWith({ tool: printing(screens) }), {}, ...flags)).starts.slice(1);

  it('only after --help, if it invites nothing else, and the user is told of --ask-commands', async () => {
    const { starts, stderr, offers } = await learnCarefully(
      folderWith({ tool: printing({ '--help stop': OPTION, '*': COMMANDS }) }),
    );
    expect(starts).to.deep.equal(['--help', '--help reset', '--help stop']);
    expect(stderr)
      .to.include('since bubblewrap (bwrap) does not work here')
      .and.match(/1 of its commands .* --ask-commands/);
    expect(await offers('stop --')).to.deep.equal(['--hard']);
  });

  for (const [why, screen, start] of [
    ['its screen says so', INVITING, 'stop --help'],
    ['its screen says so of -h', `${COMMANDS}\ntool <command> -h  tells more`, 'stop -h'],
    ["it is plainly a parser's", `${COMMANDS}\nOptions:\n  --help  Show this message and exit.`, 'stop --help'],
    ['it lists a help command', `${COMMANDS}  help    Explain`, 'help stop'],
    ['it mentions one', `${COMMANDS}\nSee "tool help <command>".`, 'help stop'],
  ]) {
    it(`as "${start}" if ${why}`, async () => {
      expect(await startsOf({ '--help': screen, '*': OPTION })).to.deep.equal([start.replace('stop', 'reset'), start]);
    });
  }

  it('as "stop --help" with --ask-commands', async () => {
    expect(await startsOf({ '--help': COMMANDS, '*': OPTION }, '--ask-commands')).to.deep.equal([
      'reset --help',
      'stop --help',
    ]);
  });

  it('only once, if the first reply is not help', async () => {
    expect(await startsOf({ '--help': INVITING, '*': 'Done' })).to.deep.equal(['reset --help']);
  });

  const listOf = (names) =>
    `Commands:\n${Array.from(names, (it) => `  ${it}   One`).join('\n')}\n\nSee 'tool COMMAND --help'.`;

  it('after a failure too, once another has given its help, but that one is not named again', async () => {
    const screens = { '--help': listOf('abc'), 'b --help': 'Done', '*': OPTION };
    const { starts, stderr, offers } = await learnCarefully(folderWith({ tool: printing(screens) }));
    expect(starts).to.deep.equal(['--help', 'a --help', 'b --help', 'c --help']);
    expect(stderr).to.include('"tool b --help" printed no help\n');
    expect(await offers('c --')).to.deep.equal(['--hard']);
  });

  it('only until the third reply that is not help', async () => {
    const starts = await startsOf({ '--help': listOf('abcdef'), 'a --help': OPTION, '*': 'Done' });
    expect(starts).to.deep.equal(['a --help', 'b --help', 'c --help', 'd --help']);
  });

  it('in the next invited form, where a help command that has worked knows nothing', async () => {
    const first = `${COMMANDS}  help    Explain\n\nOptions:\n  --help  Show this message and exit.`;
    const screens = { '--help': first, 'help stop': 'Unknown', '*': OPTION };
    expect(await startsOf(screens)).to.deep.equal(['help reset', 'help stop', 'stop --help']);
  });

  it('that only groups others in no form but one that has worked', async () => {
    const first = INVITING.replace('  stop    End', '  job add   One\n  job end   Other');
    const starts = await startsOf({ 'job --help': first, '--help': first, '*': OPTION });
    expect(starts).to.deep.equal(['reset --help', 'job --help', 'job add --help', 'job end --help']);
  });

  it('never again in a form that has failed before it has worked', async () => {
    const starts = await startsOf({ '--help b': 'Done', 'a --help': OPTION, '*': listOf('abc') });
    expect(starts).to.deep.equal(['a --help', 'b --help', '--help b', 'c --help']);
  });
});

describe('a program that is being learnt', () => {
  it('has no input, no colour and no pager, and writes only to folders that are thrown away', async () => {
    const [HOME, TMPDIR] = [folderWith(), folderWith()];
    const code = `touch here ~/there "\${XDG_CONFIG_HOME:-$HOME}/too"; echo "$CI $NO_COLOR $PAGER [$(cat)]" > "$LOG"; ${HELP}`;
    const { starts, cwd } = await learnCarefully(tool(code), { HOME, XDG_CONFIG_HOME: HOME, TMPDIR });
    expect(starts).to.deep.equal(['true 1 cat []']);
    expect([HOME, TMPDIR, cwd].flatMap((it) => readdirSync(it))).to.deep.equal(['notes.txt']);
  });

  for (const place of ['.local/share/pnpm', '.local/bin', '.shed/bin']) {
    it(`finds nothing else of the user's in its home, if it lies in ~/${place}`, async () => {
      const code = `#!/bin/sh\nfind -L ~ $PYTHONUSERBASE -type f | sed 's,.*/,,' > $LOG; ${HELP}`;
      const files = { '.local/share/other/notes': '', '.shed/notes': '', '.local/lib/python3.11/package': '' };
      const HOME = folderWith({ [`${place}/tool`]: code, ...files });
      const { starts } = await learnCarefully(join(HOME, place), { HOME });
      expect(starts).to.deep.equal(place === '.local/bin' ? ['package'] : []);
    });
  }

  for (const [what, folder, message] of [
    ['is missing', folderWith(), 'tool: no such program on PATH'],
    ['hangs (--full)', tool(SLEEP), '"tool --help" did not end within 15 seconds'],
    ['prints nothing', tool('true'), '"tool --help" shows no option and no command. It printed nothing'],
    ['prints no help', tool('echo Broken >&2'), 'shows no option and no command. It printed: Broken'],
  ]) {
    it(`gives an error if it ${what}`, async () => {
      const result = await learnCarefully(folder);
      expect(result).to.include({ exitCode: 2, stdout: '' }).and.have.property('stderr').include(message);
      await expectNoneLeft();
    });
  }
});

for (const [how, group, front] of [
  ['in the sandbox', describeWithSandbox, folderWith()],
  ['with no sandbox', describe, NO_SANDBOX],
]) {
  group(`a program that is being learnt ${how}`, () => {
    const PATH = `${front}:${process.env.PATH}`;

    for (const [through, folder] of Object.entries({ 'the home': '$HOME/.asdf', 'its variable': '$ASDF_DATA_DIR' })) {
      it(`is found by a version manager's shim that looks through ${through}`, async () => {
        const HOME = folderWith({
          '.asdf/shims/tool': `#!/bin/sh\nexec "${folder}/$(cat ~/.tool-versions)/tool" "$@"`,
          '.asdf/1.0/tool': `#!/bin/sh\n${HELP}`,
          '.tool-versions': '1.0',
        });
        const { offers } = await learnFrom(`${front}:${HOME}/.asdf/shims`, { HOME, ASDF_DATA_DIR: undefined });
        expect([await offers('--'), readdirSync(join(HOME, '.asdf')).length]).to.deep.equal([['--all'], 2]);
      });
    }

    it('leaves no child behind', async () => {
      expect(await learnFrom(`${front}:${tool(`(${SLEEP}) & ${HELP}`)}`)).to.include({ exitCode: 0 });
      await expectNoneLeft();
    });

    it('is ended at Ctrl-C', async () => {
      const TMPDIR = folderWith();
      const learning = runNode(TABRULE, ['learn', join(tool(SLEEP), 'tool')], { env: { TMPDIR, PATH } });
      await eventually((all) => all.length);
      learning.kill('SIGINT');
      expect(await learning).to.include({ exitCode: 130, stdout: '' });
      await expectNoneLeft();
      expect(readdirSync(TMPDIR)).to.deep.equal([]);
    });
  });
}

for (const name of SHELLS) {
  describe(`help text in ${name}`, () => {
    it('stays text', async () => {
      const text = `$(touch ran) (touch ran) '; touch ran; ' "x": {y} #z`;
      const screen = `Options:\n  --one  ${text}\x1b]0;title\x07\n  --other <$(touch ran)|b>  Second`;
      const { file, data } = await learnScreens({ '--help': screen });
      expect(data.options[0].description).to.equal(text);
      const cwd = folderWith();
      const listing = await withDefinition(name, file, { cwd }, (shell) => shell.listingAfterTab('tool --o'));
      expect(listing).to.include('$(touch ran)');
      expect(readdirSync(cwd)).to.deep.equal([]);
    });
  });
}

describe('a program that runs on a Node too old for tabrule', () => {
  it('still starts, and is learnt from its help', async () => {
    const tool = `#!/bin/sh
      NODE_OPTIONS="--require \${0%/*}/old.cjs $NODE_OPTIONS" exec node "\${0%/*}/main.cjs" "$@"`;
    const files = {
      tool,
      'old.cjs': 'delete process.getBuiltinModule;',
      'main.cjs': "console.log('  --all  All of it');",
    };
    expect(await (await learnFrom(folderWith(files))).offers('--')).to.deep.equal(['--all']);
  });
});
