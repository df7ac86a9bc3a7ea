import { expect } from 'chai';
import { loadInternals } from '../support/internals.js';

const command = (name, more) => ({ commands: [{ name: 'other' }, { name, ...more }] });
const option = (name, more) => ({ options: [{ name: '--other' }, { name, ...more }] });

describe("a program's own completion (--full)", () => {
  let ownCompletion;
  before(async () => {
    ({ ownCompletion } = await loadInternals("export { ownCompletion } from './learn/own-completion.ts';"));
  });

  const COMMANDS = `completion completions autocomplete auto-complete shell-completion generate-shell-completion
    gen-completions genautocomplete install-completions completion-script bashcompletion`;
  for (const name of COMMANDS.split(/\s+/)) {
    it(`is noticed in the command ${name}`, () => {
      expect(ownCompletion('shed', command(name))).to.equal(`shed ${name} --help`);
    });
  }

  const OPTIONS = `--completions --generate-completion --install-completion --show-completion --print-completion
    --gen-completions --completion-script-bash --zsh-completion -install-autocomplete`;
  for (const name of OPTIONS.split(/\s+/)) {
    it(`is noticed in the option ${name}`, () => {
      expect(ownCompletion('shed', option(name))).to.equal(`shed ${name}`);
    });
  }

  for (const [where, data, line] of [
    ['a hidden command', command('completion', { hidden: true }), 'completion --help'],
    ['an alias', command('comp', { aliases: ['completions'] }), 'completions --help'],
    ['a command one level down', command('util', command('shell-completion')), 'util shell-completion --help'],
    ["a command's option", command('generate', option('--bash-completion')), 'generate --bash-completion'],
    ["a default command's option", command(undefined, option('--completions')), '--completions'],
    ['a value', option('--generate', { value: ['man', 'complete-bash'] }), '--generate complete-bash'],
    [
      'a suggested value',
      option('--emit', { value: { anyOf: [{ suggest: ['zsh-completion'] }, 'files'] } }),
      '--emit zsh-completion',
    ],
    [
      '"complete" if it speaks of the shell',
      command('complete', { description: 'Print shell completion' }),
      'complete --help',
    ],
    ['the command before the option', { ...option('--completions'), ...command('completion') }, 'completion --help'],
  ]) {
    it(`is noticed in ${where}`, () => {
      expect(ownCompletion('shed', data)).to.equal(`shed ${line}`);
    });
  }

  for (const [where, data] of [
    ['an empty definition', {}],
    ['a command that finishes something', command('complete', { description: 'Mark it as done' })],
    ["a language model's command", command('completions', { description: 'Send a prompt to the model' })],
    ['an option that counts', option('--completions', { description: 'How many jobs must succeed' })],
    ['a longer name', option('--max-completion-tokens')],
    ['an option that turns it off', option('--no-autocomplete')],
    ['a value that names no shell', option('--wait-for', { value: ['start', 'completion'] })],
    ['a command far down', command('api', command('v1', command('completions')))],
  ]) {
    it(`is not seen in ${where}`, () => {
      expect(ownCompletion('shed', data)).to.equal(undefined);
    });
  }
});
