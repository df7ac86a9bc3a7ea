// A program may have had a `completion` command of its own, and a use for a word, before tabrule took that word up.
import { expect } from 'chai';
import { toolWith } from '../adapters/program.js';

const own = "() => console.log('own')";
const withRule = (pattern) => `import { arg, dispatcher, many, on, runCli } from 'tabrule';
  await runCli(dispatcher([on(${pattern}, ${own})]));`;
const onYargs = (call) => `import yargs from 'yargs'; import { addCompletion } from 'tabrule/yargs';
  const cli = yargs(process.argv.slice(2)).command('go', '')${call}; await addCompletion(cli); await cli.parse();`;
const onCommander = (argument) => `import { Argument, Command } from 'commander';
  import { addCompletion } from 'tabrule/commander';
  const cli = new Command('tool'); cli.command('completion').addArgument(${argument}).action(${own});
  await addCompletion(cli); cli.parse();`;

describe('completion powershell', () => {
  for (const [title, source, isOwn] of [
    ['a rule of those words', withRule("['completion', 'powershell']"), true],
    ['a rule for any shell', withRule("['completion', arg('shell')]"), true],
    ['a regex', withRule('/^completion \\w+$/'), true],
    ['a rule for another shell', withRule("['completion', 'tcsh']"), false],
    ['a rule that takes any line', withRule("many(arg('files'))"), false],
    ['a command of yargs', onYargs(`.command('completion <shell>', '', {}, ${own})`), true],
    ["yargs's own completion()", onYargs('.completion()'), false],
    ['a command of commander', onCommander("new Argument('<shell>')"), true],
    ['one with other choices', onCommander("new Argument('<shell>').choices(['tcsh'])"), false],
  ]) {
    it(`is ${isOwn ? "the program's" : "tabrule's"} beside ${title}, and bash is always tabrule's`, async () => {
      const tool = toolWith(source, { yargs: 'yargs', commander: 'commander' });
      expect((await tool.run('completion powershell')).stdout).to.match(isOwn ? /^own\n$/ : /written by tabrule/);
      expect((await tool.run('completion bash')).stdout).to.include('written by tabrule');
    });
  }
});
