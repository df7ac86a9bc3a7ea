// Paths complete as they do for `cat` in the same shell, less the names that a filter refuses.
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect } from 'chai';
import fc from 'fast-check';
import { folderWith, ROOT } from '../support/folders.js';
import { seeded } from '../support/grammars.js';
import * as lexer from '../support/lexer.js';
import { FILTERS, isWanted, pathCases, PLACES } from '../support/path-cases.js';
import { ALL_SHELLS, withShell } from '../support/shells.js';

const ENV = { FILTERS: JSON.stringify(FILTERS), ONE: 'one', TWO: 'two' };

const SETUPS = {
  bash: [
    '',
    "bind 'set completion-ignore-case on'; bind 'set completion-map-case on'; FIGNORE=.lock.json; IFS=; set -f",
  ],
  zsh: ['', "zstyle ':completion:*' matcher-list 'm:{[:lower:][:upper:]}={[:upper:][:lower:]}'"],
};

/** Cases that are not compared. docs/shells.md names each one. */
const EXCEPTIONS = {
  'bash starts a new word at a typed : = or @, where the script completes the whole name': ({ name, typed, entries }) =>
    name === 'bash' && (/[:=@]/.test(typed) || entries.some((it) => it.isFolder && it.name.includes('@'))),
  'zsh and fish expand a pattern before they ask any completion, and Nushell has none': ({ name, form }) =>
    form === 'wildcard' && name !== 'bash' && name !== 'powershell',
  'PowerShell expands nothing in a word that starts like a parameter': ({ name, place, folder }) =>
    name === 'powershell' && place === 'letter' && /^[~$]/.test(folder),
  'Nushell offers dot files before the dot is typed': ({ name, entries, typed }) =>
    name === 'nushell' && entries.some((it) => it.name.startsWith('.')) && /(^|[/'"])$/.test(typed),
  'PowerShell takes no quoted text after a bare comma': ({ name, place, entries, folder, quote }) =>
    name === 'powershell' &&
    place === 'list' &&
    /[^\p{L}\d_./:=+%-]/u.test(quote + folder + entries.map((it) => it.name).join('')),
};

/** How a shell escapes a character: outside quotes, and inside each kind. */
const ESCAPES = {
  posix: { '': [/[^\p{L}\d_./,:=+@%-]/gu, '\\$&'], "'": [/(?!)/g, ''], '"': [/["$`\\]/g, '\\$&'] },
  fish: { '': [/[^\p{L}\d_./,:=+@%-]/gu, '\\$&'], "'": [/['\\]/g, '\\$&'], '"': [/["$\\]/g, '\\$&'] },
  nushell: { '': [/[^\p{L}\d_./:=+@%-].*/gu, ''], "'": [/'.*/g, ''], '"': [/["\\]/g, '\\$&'] },
  powershell: { '': [/[^\p{L}\d_./:=+%-]/gu, '`$&'], "'": [/'/g, "''"], '"': [/["$`]/g, '`$&'] },
};

/** The start of the first name that is wanted, as a person would type it. */
function typedFor(family, { entries, folder, filter, place, quote: chosen, length, form }) {
  const { name } = entries.find((it) => isWanted(it, FILTERS[filter])) ?? entries[0];
  // With nothing typed, the letter would be an option's name, and the words beside the paths would fit too.
  const start = Array.from(name)
    .slice(0, length || Number(place === 'letter' || place === 'beside'))
    .join('');
  // Nushell has no escape outside double quotes.
  const needsQuotes = family === 'nushell' && (folder + start).search(ESCAPES.nushell[''][0]) >= 0;
  const quote = (chosen === "'" && (folder + start).includes("'")) || (needsQuotes && !chosen) ? '"' : chosen;
  const escaped = (text, within) => text.replace(...ESCAPES[family][within]);
  if (form === 'wildcard' && !/^[~$]/.test(folder)) return `${escaped(folder, '')}*${/q\d/.exec(name)}*`;
  const rest = form === 'lower case' ? start.toLowerCase() : start;
  if (!/^[~$]/.test(folder)) return quote + escaped(folder + rest, quote);
  return (
    folder.replace(/\$(\w+)/g, (it, name) => ({ nushell: ENV[name], powershell: `\${env:${name}}` })[family] ?? it) +
    escaped(rest, '')
  );
}

const lastPart = (path) => path.replace(/\/$/, '').split('/').at(-1);

/** What TAB makes of a path: the name or the start of one, whether a space follows, and the marks that are listed. */
async function observe(shell, family, start, typed) {
  const read = (line) => {
    // In double quotes, zsh drops the backslash that stops history expansion.
    const text = line.includes('"') ? line.replaceAll('\\!', '!') : line;
    const { words, typed: last } = lexer.lex(text, lexer[family], (it) => ENV[it]);
    const isFinished = last.raw === '' && words.length > start.split(' ').length - 1;
    return { isFinished, path: (isFinished ? words.at(-1) : last).value.slice(start.split(' ').at(-1).length) };
  };
  const line = await shell.lineAfterTab(start + typed);
  const { isFinished, path: written } = read(line);
  const [received] = isFinished ? (await shell.argumentsAfterTab(start + typed)).slice(-1) : [];
  const path = received?.slice(start.split(' ').at(-1).length) ?? written;
  const name = lastPart(path);
  const isUnchanged = name === lastPart(read(start + typed).path);
  const listing = isUnchanged && !/q\d/.test(name) ? await shell.listingAfterTab(start + typed) : '';
  const marks = [...new Set(listing.match(/q\d/g))].sort().join();
  return { line, path, name, isFinished, marks, foundNothing: isUnchanged && !marks };
}

/** Says how a case fails, if it does. */
async function compare(shell, family, cwd, example) {
  const { entries, filter, place, typed } = example;
  const relative = example.folder.replace('$ONE/$TWO', 'one/two');
  const folder = relative.startsWith('~') ? shell.home + relative.slice(1) : join(cwd, relative);
  for (const old of [...readdirSync(cwd).map((it) => join(cwd, it)), join(shell.home, 'own')])
    rmSync(old, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const it of entries) (it.isFolder ? mkdirSync : writeFileSync)(join(folder, it.name), it.isFolder ? {} : '');

  const start = `paths f${filter} ${PLACES[place]}`;
  const ours = await observe(shell, family, start, typed);
  const wanted = entries.filter((it) => isWanted(it, FILTERS[filter]));
  for (const it of entries) if (!wanted.includes(it)) rmSync(join(folder, it.name));
  const own = await observe(shell, family, 'cat ', typed);

  const leadsToName = ({ name }) => wanted.some((it) => it.name.toLowerCase().startsWith(name.toLowerCase()));
  const isFile = wanted.some((it) => !it.isFolder && it.name === ours.name);
  const isSame = ours.name === own.name && ours.marks === own.marks;
  // Nushell inserts the start that several names share only now and then.
  const reach = ({ name, marks }) =>
    marks ||
    wanted.flatMap((it) => (it.name.toLowerCase().startsWith(name.toLowerCase()) ? /q\d/.exec(it.name) : [])).join();
  // Each shell stumbles over some odd names by itself. There it is enough not to be wrong.
  const agrees =
    own.foundNothing || !(own.marks || leadsToName(own))
      ? ours.foundNothing || ours.marks || leadsToName(ours)
      : isSame || (family === 'nushell' && reach(ours) === reach(own));
  const exists = () => existsSync(resolve(cwd, ours.path.replace(/^~/, shell.home)));
  const isWhole = ours.isFinished ? isFile && exists() : !isFile || place === 'list' || ours.foundNothing;
  const names = entries.map((it) => it.name + (it.isFolder ? '/' : ''));
  return agrees && (isWhole || (isSame && ours.isFinished === own.isFinished))
    ? []
    : JSON.stringify([start + typed, ours.line, ours.marks, own.line, own.marks, names]);
}

for (const name of ALL_SHELLS) {
  const family = name === 'bash' || name === 'zsh' ? 'posix' : name;

  describe(`paths in ${name}`, () => {
    for (const [variant, before] of (SETUPS[name] ?? ['']).entries()) {
      it(`are the shell's own, less what is refused${before && `, after ${before}`}`, async () => {
        const cwd = folderWith();
        const { seed, numRuns } = seeded(150);
        const examples = fc
          .sample(pathCases, { seed: seed + variant, numRuns })
          .map((example) => ({ ...example, name, typed: typedFor(family, example) }))
          .filter((example) => !Object.values(EXCEPTIONS).some((applies) => applies(example)));
        const differences = [];
        await withShell(
          name,
          { program: join(ROOT, 'test/programs/paths.js'), cwd, env: ENV, before },
          async (shell) => {
            for (const example of examples) differences.push(await compare(shell, family, cwd, example));
          },
        );
        expect(differences.flat().join('\n')).to.equal('');
        expect(examples.length, 'cases that were compared').to.be.above(numRuns / 2);
      });
    }
  });
}
