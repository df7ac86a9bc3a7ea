// Builds a model of cli-models.js on each framework. `parse` gives the words to the real parser. It throws if they are
// refused, and else gives what each id was bound to, with the command's name under its own.
import { parseArgs } from 'node:util';
import { Args, Flags, Parser } from '@oclif/core';
import { cac } from 'cac';
import { runCommand } from 'citty';
import { Argument, Command, Option } from 'commander';
import yargs from 'yargs';

const camel = (key) => key.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const byKey = (list, make) => Object.fromEntries(list.map((it) => [it.key, make(it)]));
const bindings = (list, values) =>
  Object.fromEntries(list.map(({ id, key }) => [id, values[key] ?? values[camel(key)]]));
const spelt = ({ key, letter }) => (letter ? `-${letter}, --${key}` : `--${key}`);

/** For a framework that has one table of names: a command's options keep clear of the root's. */
function apart(model) {
  const isFree = ({ key, letter }) => !model.options.some((it) => it.key === key || (letter && it.letter === letter));
  const own = (options) =>
    options
      .filter(isFree)
      .map((it, _, all) => (all.some(({ key }) => key === it.conflicts) ? it : { ...it, conflicts: undefined }));
  return { ...model, commands: model.commands.map((it) => ({ ...it, options: own(it.options) })) };
}

/** Frameworks without choices take any word, so a word that is none of the choices counts as refused here. */
function judged(list, bound) {
  for (const { id, choices } of list) {
    const words = [bound[id] ?? []]
      .flat()
      .filter((it) => typeof it !== 'boolean')
      .map(String);
    if (words.some((word) => !choices.includes(word))) throw new Error(`${id} got ${bound[id]}`);
  }
  return bound;
}

function onCommander(model, report) {
  const declare = (command, options) => {
    for (const it of options) {
      const term = { flag: '', value: ' <v>', optional: ' [v]', many: ' <v...>' }[it.kind];
      const option = new Option(spelt(it) + term, it.id).conflicts(it.conflicts ? camel(it.conflicts) : []);
      command.addOption(it.kind === 'flag' ? option : option.choices(it.choices));
      if (it.negatable) command.option(`--no-${it.key}`, it.id);
    }
    return command;
  };
  const cli = new Command('tool').exitOverride().configureOutput({ writeErr() {}, writeOut() {} });
  if (model.variant) cli.enablePositionalOptions().combineFlagAndOptionalValue(false);
  declare(cli, model.options).action(() => report(bindings(model.options, cli.opts())));
  for (const { name, options, positionals } of model.commands) {
    const command = declare(cli.command(name), options);
    for (const { key, choices } of positionals) command.addArgument(new Argument(`[${key}]`).choices(choices));
    command.action(() => {
      const words = Object.fromEntries(positionals.map(({ id }, at) => [id, command.processedArgs[at]]));
      report({ [name]: name, ...bindings(model.options, cli.opts()), ...bindings(options, command.opts()), ...words });
    });
  }
  return { cli, run: (words) => cli.parse(words, { from: 'user' }) };
}

function onYargs(model, report) {
  const declared = (options) =>
    byKey(options, ({ id, letter, kind, choices, conflicts }) => ({
      description: id,
      ...(letter && { alias: letter }),
      ...(conflicts && { conflicts }),
      ...(kind === 'flag' ? { type: 'boolean' } : { type: 'string', array: kind === 'many' }),
      ...(kind !== 'flag' && kind !== 'optional' && { choices }),
    }));
  const values = {};
  const cli = yargs().scriptName('tool').strict().fail(false).exitProcess(false).help(false).version(false);
  cli.options(declared(model.options));
  const open = (options, path) => {
    for (const { key, kind, choices } of options) if (kind === 'optional') values[`${path} --${key}`] = choices;
  };
  open(model.options, '');
  const bind = (list, argv) =>
    judged(list, bindings(list, Object.fromEntries(Object.entries(argv).map(([key, it]) => [key, it === '' || it]))));
  let isHandled = false;
  for (const { name, options, positionals } of model.commands) {
    open(options, name);
    const build = (command) =>
      positionals.reduce((it, { key, choices }) => it.positional(key, { choices }), command.options(declared(options)));
    cli.command([name, ...positionals.map(({ key }) => `[${key}]`)].join(' '), name, build, (argv) => {
      isHandled = true;
      report({ [name]: name, ...bind([...model.options, ...options, ...positionals], argv) });
    });
  }
  const run = (words) => {
    const argv = cli.parseSync(words);
    if (!isHandled) report(bind(model.options, argv));
  };
  return { cli, run, values };
}

function onCac(model, report) {
  const values = {};
  const declare = (command, options, path) => {
    for (const it of options) {
      const term = { flag: '', optional: ' [v]' }[it.kind] ?? ' <v>';
      command.option(spelt(it) + term, it.id);
      if (it.kind !== 'flag') values[`${path} --${it.key}`] = it.choices;
    }
    return command;
  };
  const cli = declare(cac('tool'), model.options, '');
  for (const { name, options, positionals } of model.commands) {
    for (const { key, choices } of positionals) values[`${name} ${key}`] = choices;
    declare(cli.command([name, ...positionals.map(({ key }) => `[${key}]`)].join(' '), name), options, name).action(
      (...words) => {
        const all = [...model.options, ...options, ...positionals];
        const given = { ...words.pop(), ...Object.fromEntries(positionals.map(({ key }, at) => [key, words[at]])) };
        report({ [name]: name, ...judged(all, bindings(all, given)) });
      },
    );
  }
  const run = (words) => {
    const { args, options } = cli.parse(['node', 'tool', ...words]);
    // cac checks a line only when it runs a command.
    const lacksValue = ({ id, kind }) =>
      /value|many/.test(kind) && [bindings(model.options, options)[id]].flat().includes(true);
    if (!cli.matchedCommand) cli.globalCommand.checkUnknownOptions();
    if (!cli.matchedCommand && (args.length || model.options.some(lacksValue)))
      throw new Error('no command takes this');
    if (!cli.matchedCommand) report(judged(model.options, bindings(model.options, options)));
  };
  return { cli, run, values };
}

function onCitty(model, report) {
  const declared = (options) =>
    byKey(options, ({ id, letter, kind, choices }) => ({
      description: id,
      alias: letter,
      ...(kind === 'flag' ? { type: 'boolean' } : { type: 'enum', options: choices }),
    }));
  const values = {};
  const bound = {};
  const bind = (list, args) => Object.assign(bound, judged(list, bindings(list, args)));
  const subCommands = model.commands.map(({ name, options, positionals }) => {
    for (const { key, choices } of positionals) values[`${name} ${key}`] = choices;
    const args = { ...declared(options), ...byKey(positionals, () => ({ type: 'positional', required: false })) };
    return [name, { args, run: (it) => Object.assign(bind([...options, ...positionals], it.args), { [name]: name }) }];
  });
  // The root's parser reads the whole line too, which is of no use to it once a command is named.
  const cli = { meta: { name: 'tool' }, args: declared(model.options), subCommands: Object.fromEntries(subCommands) };
  const run = async (rawArgs) => {
    const end = rawArgs.findIndex((word) => word in cli.subCommands);
    await runCommand(
      { args: cli.args, run: (it) => bind(model.options, it.args) },
      { rawArgs: end < 0 ? rawArgs : rawArgs.slice(0, end) },
    );
    await runCommand(
      { ...cli, args: byKey(model.options, ({ key }) => ({ ...cli.args[key], options: undefined })), run() {} },
      { rawArgs },
    );
    report(bound);
  };
  return { cli, run, values };
}

function onOclif(model, report) {
  const commands = model.commands.map(({ name, options, positionals }) => ({
    id: name,
    args: byKey(positionals, ({ choices }) => Args.string({ options: choices })),
    flags: byKey(options, ({ id, letter, kind, choices, conflicts, negatable }) => {
      const rivals =
        conflicts &&
        (model.variant ? { exclusive: [conflicts] } : { relationships: [{ type: 'none', flags: [conflicts] }] });
      const common = { description: id, char: letter, ...rivals };
      if (kind === 'flag') return Flags.boolean({ ...common, allowNo: negatable });
      return Flags.string({ ...common, options: choices, multiple: kind === 'many' });
    }),
  }));
  const run = async ([name, ...words]) => {
    if (name === undefined) return report({});
    const { options, positionals } = model.commands.find((it) => it.name === name);
    const { flags, args } = await Parser.parse(
      words,
      commands.find(({ id }) => id === name),
    );
    return report({ [name]: name, ...bindings(options, flags), ...bindings(positionals, args) });
  };
  return { cli: { bin: 'tool', commands, topics: [] }, run };
}

function onParseArgs({ options: declared, commands: [{ positionals }] }, report) {
  const options = byKey(declared, ({ id, letter, kind, choices }) => ({
    description: id,
    ...(letter && { short: letter }),
    ...(kind === 'flag' ? { type: 'boolean' } : { type: 'string', choices, multiple: kind === 'many' }),
  }));
  const cli = { options, allowPositionals: positionals.length > 0, allowNegative: true };
  const run = (args) => report(judged(declared, bindings(declared, parseArgs({ ...cli, args }).values)));
  return { cli, run };
}

function framework(make, fit = (model) => model) {
  return (given) => {
    const model = fit(given);
    const parse = async (words) => {
      let bound;
      await make(model, (it) => (bound = it)).run(words);
      return bound;
    };
    return { ...make(model), model, parse };
  };
}

export const FRAMEWORKS = {
  commander: framework(onCommander),
  yargs: framework(onYargs, apart),
  cac: framework(onCac, apart),
  citty: framework(onCitty),
  oclif: framework(onOclif, (model) => ({ ...model, options: [] })),
  'parse-args': framework(onParseArgs),
};
