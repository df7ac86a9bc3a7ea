// Learns the programs that are named, and counts how many of the long options on their help screens then complete.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { execa } from 'execa';
import { parse } from 'yaml';

const TABRULE = fileURLToPath(new URL('../dist/tabrule.js', import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), 'tabrule-bench-'));
const env = { HOME: cwd, CI: 'true', NO_COLOR: '1', COLUMNS: '200', MANWIDTH: '200', MANPAGER: 'cat' };
/** A long option that starts a row, perhaps after a letter, or that opens a bracket. */
const SHOWN = /(?:^ {0,8}(?:-\S+(?: <\S+>)?,? +)?|\[(?:-\w ?\| ?)?)(--[a-zA-Z][\w.-]*\w)(?![\w-])/gm;

const tabrule = (args, more) => execa(process.execPath, [TABRULE, ...args], { env: more });

/** `above` is the first screen, whose options a command may inherit. */
async function compare(words, file, above = '') {
  const { all } = await execa(words[0], [...words.slice(1), '--help'], { cwd, env, all: true, reject: false });
  const screen = stripVTControlCharacters(all);
  const offered = async (typed) => {
    const { stdout } = await tabrule(['complete', '--from', file], { COMP_LINE: [...words, typed].join(' ') });
    return stdout.split('\n').map((line) => line.split(/[\t=]/)[0]);
  };
  const listed = await offered('--');
  const shown = [...new Set(Array.from(screen.matchAll(SHOWN), ([, name]) => name))];
  const missed = [];
  for (const name of shown) if (!listed.includes(name) && !(await offered(name)).includes(name)) missed.push(name);
  const unshown = listed.filter((name) => !(above + screen).includes(name.replace(/^--(no-?)?/, '')));
  const placed = (names) => names.map((name) => [...words.slice(1), name].join(' '));
  return { screen, shown, missed: placed(missed), unshown: placed(unshown) };
}

for (const name of process.argv.slice(2)) {
  const { stdout, stderr, durationMs } = await tabrule(['learn', name]);
  const file = join(cwd, 'learnt.yaml');
  writeFileSync(file, stdout);
  const commands = (parse(stdout).commands ?? []).filter((it) => it.name && it.name !== 'help' && !it.hidden);
  const screens = [];
  for (const words of [[], ...commands.map((it) => [it.name])])
    screens.push(await compare([name, ...words], file, screens[0]?.screen));
  const [shown, missed, unshown] = ['shown', 'missed', 'unshown'].map((key) => screens.flatMap((it) => it[key]));
  console.log(`${stderr.split('\n')[1]}, in ${(durationMs / 1000).toFixed(1)} s`);
  console.log(`  ${shown.length - missed.length} of ${shown.length} complete. Missed: ${missed.join(', ') || 'none'}`);
  console.log(`  Offered but not on the screen: ${unshown.join(', ') || 'none'}`);
}
rmSync(cwd, { recursive: true });
