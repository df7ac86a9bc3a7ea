// Usage: node bench/learn.js [--words] NAME:REFERENCE...
// Scores what tabrule learns against a completion that someone else wrote. REFERENCE is `fig`, `fish`, or `own` for what
// `NAME completion fish` prints. It needs bubblewrap and fish.
// It counts the reference's commands, and its long options at the top level and after each command. A word counts only
// if the installed version's help shows it, since a reference may be for another version.
import { mkdtempSync, rmSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs, stripVTControlCharacters } from 'node:util';
import { execa } from 'execa';
import { parse } from 'yaml';

const TABRULE = fileURLToPath(new URL('../dist/tabrule.js', import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), 'tabrule-bench-'));
const env = { HOME: cwd, TMPDIR: cwd, CI: 'true', NO_COLOR: '1', COLUMNS: '200', MANWIDTH: '200', MANPAGER: 'cat' };
env.RUSTUP_HOME = process.env.RUSTUP_HOME ?? join(homedir(), '.rustup');
const SANDBOX = ['--ro-bind', '/', '/', '--dev', '/dev', '--proc', '/proc', '--bind', cwd, cwd, '--unshare-all'];
const WAYS_TO_HELP = ['--help', '-h', '--help all', '--help options', '--help --all', 'help -a'];

async function printed(...words) {
  const settings = { cwd, env, all: true, reject: false, stdin: 'ignore', timeout: 20_000 };
  return stripVTControlCharacters((await execa('bwrap', [...SANDBOX, '--die-with-parent', ...words], settings)).all);
}

const isLong = (word) => /^--\w/.test(word);

/** Each reference gives the commands and the long options that follow some words. */
const REFERENCES = {
  async fig(name, command) {
    const { default: spec } = await import(`../node_modules/@withfig/autocomplete/build/${name}.js`);
    const namesOf = (items = []) => items.flatMap((it) => (it.hidden ? [] : it.name));
    const own = command ? spec.subcommands.find((it) => [it.name].flat().includes(command)) : spec;
    return [...(command ? [] : namesOf(own.subcommands)), ...namesOf(own?.options).filter(isLong)];
  },
  async fish(name, command, load = '') {
    const lines = command ? [`${name} ${command} --`] : [`${name} `, `${name} --`];
    const code = `${load}; for line in $argv; complete -C $line; end`;
    const rows = (await printed('fish', '-c', code, ...lines)).split('\n');
    return rows
      .map((row) => row.split(/[\t=]/)[0])
      .filter((word) => isLong(word) || (!command && /^\w[\w:-]*$/.test(word)));
  },
  own: (name, command) => REFERENCES.fish(name, command, `${name} completion fish | source`),
};

/** Whether the help has the word as a word of its own. A command must also stand where a list would have it. */
function isShown(word, help) {
  const literal = word.replace(/\W/g, '\\$&');
  const pattern = isLong(word)
    ? `(?<![\\w-])${literal}(?![\\w-])`
    : `(^ *(- |\\S+,? )?|, )${literal}(:? {2}|,|$| [[<(/-])`;
  return new RegExp(pattern, 'm').test(help.replace(/--\[no-\]([\w-]+)/g, '--$1 --no-$1').replace(/.\cH/g, ''));
}

/** The same, but an option must start a row, or stand in brackets or beside another name. */
function isListed(word, help) {
  if (!isLong(word)) return isShown(word, help);
  const name = word.replace(/^--(no-?)?/, '').replace(/\W/g, '\\$&');
  return new RegExp(`(^ *|[,|/[(] ?|-\\S+ +)--(\\[?no-?\\]?)?${name}(?![a-z-])`, 'm').test(help);
}

const namesIn = (items = []) =>
  items.flatMap(({ name, aliases = [], negatable }) =>
    [name?.replace(/:$/, '') ?? [], aliases, negatable ? `--no-${name.slice(2)}` : []].flat(),
  );

/** The words that the definition knows at the top level, or after a command. */
function learntWords(data, command) {
  const own = (data.commands ?? []).find((it) => (command ? namesIn([it]).includes(command) : it.default));
  const inherited = (data.options ?? []).filter(({ local }) => !command || !local);
  return [
    ...(command ? [] : namesIn(data.commands)),
    ...namesIn([...inherited, ...(own?.options ?? [])]).filter(isLong),
  ];
}

async function score(name, reference) {
  const { stdout, stderr, durationMs } = await execa(process.execPath, [TABRULE, 'learn', name]);
  const data = parse(stdout);
  const counts = { commands: [0, 0], options: [0, 0] };
  const [missed, extra] = [[], []];
  async function compare(command, ways) {
    const screens = [];
    for (const way of ways) screens.push(await printed(name, ...way.split(' ')));
    const help = screens.join('\n');
    const known = [...new Set(await REFERENCES[reference](name, command))];
    const wanted = known.filter((word) => !/^-\w/.test(word) && isShown(word, help));
    const learnt = learntWords(data, command);
    const placed = (word) => (command ? `${command} ${word}` : word);
    for (const word of wanted) {
      const count = counts[isLong(word) ? 'options' : 'commands'];
      count[1]++;
      if (learnt.includes(word)) count[0]++;
      else missed.push(placed(word));
    }
    const above = command ? learntWords(data) : [];
    extra.push(...learnt.filter((word) => ![...known, ...above].includes(word) && !isListed(word, help)).map(placed));
    return wanted.filter((word) => !isLong(word) && word !== 'help');
  }
  const first = await printed(name, '--help');
  for (const command of await compare(undefined, WAYS_TO_HELP)) {
    // A command that repeats the first screen has no help of its own.
    if ((await printed(name, command, '--help')) !== first) await compare(command, [`${command} --help`]);
  }
  const [commands, options] = [counts.commands, counts.options].map((count) => count.join(' of '));
  console.log(`${stderr.split('\n').slice(1).join('\n')}, in ${(durationMs / 1000).toFixed(1)} s`);
  console.log(`  Against ${reference}: ${commands} commands, ${options} long options, ${extra.length} doubtful words`);
  if (values.words) console.log(`  Missed: ${missed.join(', ')}\n  Doubtful: ${extra.join(', ')}`);
}

const { values, positionals } = parseArgs({ options: { words: { type: 'boolean' } }, allowPositionals: true });
for (const each of positionals) await score(...each.split(':'));
rmSync(cwd, { recursive: true });
