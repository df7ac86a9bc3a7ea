// At each limit, learning keeps what it has and says so.
import { expect } from 'chai';
import { folderWith } from '../support/folders.js';
import { learnCarefully, learnFrom, learnScreens } from '../support/learning.js';
import { expectNoneLeft, SLEEP } from '../support/processes.js';

const tool = (code) => folderWith({ tool: `#!/bin/sh\n${code}\n` });
const HELP = 'echo "  --all  All of it"';
const rows = (count, row) => Array.from({ length: count }, (_, at) => row(at)).join('\n');

describe('learning stops (--full)', () => {
  it('at the depth of 3', async () => {
    const screens = ['', 'a0 ', 'a0 a1 ', 'a0 a1 a2 '].map((path, at) => [
      `${path}--help`,
      `Commands:\n  a${at}  Down`,
    ]);
    const { stderr, offers } = await learnScreens(Object.fromEntries(screens), {}, '--ask-commands');
    expect(stderr).to.include('commands deeper than 3 levels were not read');
    expect(await offers('a0 a1 a2 a')).to.deep.equal(['a3']);
  });

  it('at 250 screens', async () => {
    const screens = { '--help': `Commands:\n${rows(300, (at) => `  c${at}  One`)}`, '*': '  --all  All of it' };
    const { stderr } = await learnScreens(screens, {}, '--ask-commands');
    expect(stderr).to.include('300 commands and 249 options in 250 screens').and.include('the limit of 250 screens');
  });

  it('after 120 seconds', async () => {
    // tabrule's clock moves on by 50 seconds at each start of the program.
    const clock = `const { readFileSync } = require('fs'); const now = Date.now;
      Date.now = () => now() + 50_000 * readFileSync(process.env.LOG, 'utf8').length;`;
    const folder = tool(`echo >> $LOG; [ $# = 1 ] && echo "Commands:\n${rows(9, (at) => `  c${at}  One`)}" || ${HELP}`);
    const NODE_OPTIONS = `--require ${folderWith({ 'clock.cjs': clock })}/clock.cjs`;
    const { stderr } = await learnCarefully(folder, { NODE_OPTIONS });
    expect(stderr).to.include('9 commands and 3 options').and.include('the limit of 120 seconds');
  });

  it('a program that prints without end', async () => {
    const { stderr, offers } = await learnFrom(tool(`trap '' PIPE; ${HELP}; yes 2>&-; ${SLEEP}`));
    expect(stderr).to.include('"tool --help" was stopped at the limit of 1000000 characters');
    expect(stderr).to.include('only the first 10000 lines of a screen were read');
    expect(await offers('--')).to.deep.equal(['--all']);
    await expectNoneLeft();
  });

  it('in a very long line', async () => {
    const { stderr, offers } = await learnScreens({ '--help': `Usage: tool [--first] ${'[-x] '.repeat(500)}[--last]` });
    expect(stderr).to.include('only the first 2000 characters of a line were read');
    expect(await offers('--')).to.deep.equal(['--first']);
  });

  it('in a very long description', async () => {
    const screen = `  --near  Text\n${rows(150, () => '      text')} one of: a, b\n  --far  Text\n${rows(250, () => '      text')} one of: a, b`;
    const { stdout } = await learnScreens({ '--help': screen.replace(/--\w+/g, '$& X') });
    expect(stdout.match(/suggest/g)).to.have.length(1);
  });
});
