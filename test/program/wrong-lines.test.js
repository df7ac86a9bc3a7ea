import { join } from 'node:path';
import { expect } from 'chai';
import { projectWith } from '../support/folders.js';
import { runNode } from '../support/run.js';

const program = join(
  projectWith({
    'zoo.js': `import { arg, dispatcher, list, number, on, option, runCli, text, under } from 'tabrule';
      const act = ({ args, options }) => console.log(JSON.stringify({ ...args, ...options }));
      const field = option('--field', { short: '-f', value: text() });
      const whole = (range) => number({ integer: true, ...range });
      await runCli(dispatcher([
        under('serve', { options: [option('--quiet', { local: true })] }, [
          on('', { details: 'Runs until stopped.', options: [option('--port', { value: number() })] }, act),
          on('state', act),
        ]),
        under('herd', [on('move', { options: [field] }, act), on('size', act), on('hide', { hidden: true, options: [field] }, act)]),
        on(['join', arg('with', ['', 'and'])], act),
        on(['tag', arg('id', whole())], { options: [option('--pens', { value: list(whole({ min: 1 })) }), option('--age', { value: whole({ max: 9 }) })] }, act),
      ]), { name: 'zoo' });`,
  }),
  'zoo.js',
);
const zoo = (line) => runNode(program, line.split(' '), { env: { COLUMNS: '' } });

function itRefuses(errors) {
  for (const [line, ending] of Object.entries(errors)) {
    it(`is explained in "${line}"`, async () => {
      const { stderr, exitCode } = await zoo(line);
      expect(stderr).to.include(`${ending}\nSee: `);
      expect(exitCode).to.equal(2);
    });
  }
}

describe('a default command', () => {
  itRefuses({
    'serve stats': 'Did you mean "state"? Expected: state',
    'serve --port 81 state': 'too many (word 4). If it is a command, put it before --port. Expected: nothing more',
    'join or': 'Expected: "", and',
  });

  it("has its usage, details and options in its group's help", async () => {
    expect((await zoo('serve --help')).stdout)
      .to.match(/^Usage: zoo serve <command> \[options\]\n {7}zoo serve \[options\]\n\nRuns until stopped\.\n/)
      .and.match(/Options:\n {2}--port/)
      .and.not.include('Inherited');
  });
});

describe('an option in the wrong place', () => {
  itRefuses({
    'herd --field east move': '"--field" is not an option here (word 2). Put it after "move".',
    'herd --field size move': 'Put it after "move".',
    '-feast herd move': 'Put it after "move".',
    '--port=81 serve': 'Put it after "serve".',
    'herd --field east size': '(word 2). It is an option of "move".',
    'herd --field -- move': '(word 2). It is an option of "move".',
    'serve state --quiet': 'Put it before the subcommand.',
    'herd --fence east move': '"--fence" is not an option here (word 2).',
  });
});

describe('a number that is too large to be exact', () => {
  itRefuses({
    'tag 9007199254740993': 'Expected: a whole number up to 9007199254740991',
    'tag -9007199254740993': 'Expected: a whole number of -9007199254740991 or more',
    'tag 1 --pens 2,9007199254740993': 'a whole number from 1 to 9007199254740991',
    'tag 1 --age 9007199254740993': 'Expected: a whole number up to 9',
    'tag 1.9007199254740993': 'Expected: a whole number',
  });
});
