import { join } from 'node:path';
import { expect } from 'chai';
import { projectWith } from '../support/folders.js';
import { runNode } from '../support/run.js';

const program = join(
  projectWith({
    'zoo.js': String.raw`import { arg, dispatcher, on, runCli } from 'tabrule';
      if (process.env.AS_TERMINAL) process.stdout.isTTY = true;
      const coat = arg('coat', /^\d$/, { description: 'a \x1b[1mdigit\x1b[22m' });
      await runCli(dispatcher([on(['paint', coat], {
        description: 'Use \x1b[33mbright\x1b[39m\tcolours',
        details: '\x1b[2J\x1b]8;;https://zoo.example\x07Never\x1b]8;;\x07 a zebra.\x08\n\tIt has \x1b[31mstripes.',
        examples: ['\x1b[2m$\x1b[22m zoo paint 1\t# once'],
      }, () => {})]), { name: 'zoo' });`,
  }),
  'zoo.js',
);
const TERMINAL = { AS_TERMINAL: '1', TERM: 'xterm' };
const zoo = (line, env) => runNode(program, line.split(' '), { env: { COLUMNS: '', NO_COLOR: '', ...env } });

describe("colours and tabs in an author's text", () => {
  for (const [where, env] of Object.entries({
    'a pipe': {},
    'a terminal with NO_COLOR': { ...TERMINAL, NO_COLOR: '1' },
    'a dumb terminal': { ...TERMINAL, TERM: 'dumb' },
  })) {
    it(`become plain text in ${where}`, async () => {
      expect((await zoo('paint --help', env)).stdout)
        .to.include('\nUse bright      colours\n\nNever a zebra.\\x08\n        It has stripes.\n')
        .and.include('\n  $ zoo paint 1   # once\n')
        .and.not.include('\x1b');
    });
  }

  it('keep their colour on a terminal, which ends with the text, and lose every other sequence', async () => {
    expect((await zoo('paint --help', TERMINAL)).stdout)
      .to.include('\n\nNever a zebra.\\x08\n        It has \x1b[31mstripes.\x1b[0m\n')
      .and.include('\n  \x1b[2m$\x1b[22m zoo paint 1   # once');
    expect((await zoo('--help', TERMINAL)).stdout).to.include('Use \x1b[33mbright\x1b[39m colours');
  });

  it('are wrapped by what is seen', async () => {
    const { stdout } = await zoo('paint --help', { ...TERMINAL, COLUMNS: '23' });
    expect(stdout).to.include('\nUse \x1b[33mbright\x1b[39m      colours');
  });

  it('stay out of an error', async () => {
    expect((await zoo('paint x')).stderr).to.include('Expected: <coat> (a digit)\n');
  });
});
