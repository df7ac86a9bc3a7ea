import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs, stripVTControlCharacters } from 'node:util';
import { openShell } from 'tabrule/testing';
import { projectWith } from '../test/support/folders.js';
import { runNode, TABRULE } from '../test/support/run.js';
import { COMPINIT, SHELLS, sourceLine } from '../test/support/shells.js';
import { openingCost } from './opening.js';
import { printingRows } from './printing.js';
import { SUBJECTS } from './subjects.js';

const { values: settings } = parseArgs({
  options: {
    runs: { type: 'string', default: '21' },
    shell: { type: 'string', multiple: true, default: SHELLS },
    only: { type: 'string', default: '' },
  },
});

// It slows every start of Node, which would flatter the ratios.
delete process.env.NODE_EXTRA_CA_CERTS;

// On Linux, maxRSS starts at the parent's size, and VmHWM does not.
const PEAK = `const fs = require('fs');
  const fromProc = () => /VmHWM:\\s*(\\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'))[1];
  const peak = () => (process.platform === 'linux' ? fromProc() : String(process.resourceUsage().maxRSS));
  process.on('exit', () => fs.writeFileSync(process.env.PEAK, peak()));`;

const subjects = SUBJECTS.filter(({ label }, at) => at === 0 || new RegExp(settings.only).test(label)).map(
  (subject) => {
    const files = {
      'program.js': subject.program,
      'peak.cjs': PEAK,
      'src/main.ts': '',
      'src/other.ts': '',
      'my file.txt': '',
      'bin/tabrule': { link: TABRULE },
      ...subject.files,
    };
    const cwd = projectWith(files, ['yargs', '@bomb.sh/tab', '@withfig/autocomplete']);
    return { ...subject, cwd, file: join(cwd, 'program.js') };
  },
);

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Milliseconds from sending keys until the text has been written to the terminal. */
async function timeKeys({ terminal }, keys, text) {
  terminal.written = '';
  const start = performance.now();
  terminal.type(keys);
  await terminal.writes(() => stripVTControlCharacters(terminal.written).includes(text));
  return performance.now() - start;
}

async function trialsOf(shell, { label, file, cwd, load, from, lines, loads }, sessions) {
  if (load && !load[shell]) return [];
  const fromFile =
    from && `${shell === 'zsh' ? COMPINIT : ''}${sourceLine(shell, 'tabrule', `--from ${from} --name tool`)}`;
  const env = { PATH: `${cwd}/bin:${process.env.PATH}` };
  const session = await openShell(shell, { program: file, name: 'tool', cwd, env, load: fromFile ?? load?.[shell] });
  sessions.push(session);
  const typeThen = (line, keys, text) => async () => {
    await session.prepare(line);
    return timeKeys(session, keys, text);
  };
  const trials = Object.entries(lines)
    // In Nushell the driver's own key brings a new prompt, which drops the answer of an earlier TAB.
    .filter(([, [line]]) => shell !== 'nushell' || !line.includes('\t'))
    .map(([kind, [line, added]]) => [`${label}: ${kind}`, typeThen(line, '\t', added)]);
  if (!loads) return trials;
  const loader = await openShell(shell, { program: file, name: 'tool', cwd });
  sessions.push(loader);
  // Only PowerShell minds the extension.
  writeFileSync(join(cwd, 'saved.ps1'), (await runNode(file, ['completion', shell])).stdout);
  const loading = async () => {
    await loader.prepare(`${shell === 'powershell' ? '.' : 'source'} ./saved.ps1; printf 'load%s' ed`);
    return timeKeys(loader, '\r', 'loaded');
  };
  return [...trials, [`${label}: loading the saved script`, loading]];
}

/** The median of each trial. They take turns, so that noise hits all alike. */
async function measure(shell) {
  const sessions = [];
  try {
    const trials = [];
    for (const subject of subjects) trials.push(...(await trialsOf(shell, subject, sessions)));
    const times = trials.map(() => []);
    for (let run = 0; run <= Number(settings.runs); run++) {
      for (const [at, [, trial]] of trials.entries()) times[at].push(await trial());
    }
    return new Map(trials.map(([name], at) => [name, median(times[at].slice(1))]));
  } finally {
    for (const session of sessions) await session.close();
  }
}

async function peakMegabytes({ cwd, file }, line) {
  const request = { COMP_LINE: line, TABRULE_PROTOCOL: '2', TABRULE_SHELL: 'bash', TABRULE_GUARDED: '1' };
  const env = { ...request, TABRULE_FINGERPRINT: '0', PEAK: join(cwd, 'peak'), NODE_OPTIONS: '--require ./peak.cjs' };
  const peaks = [];
  for (let run = 0; run < 5; run++) {
    await runNode(file, ['complete'], { cwd, env });
    peaks.push(Number(readFileSync(env.PEAK, 'utf8')) / 1024);
  }
  return median(peaks);
}

function printTable(head, rows) {
  for (const row of [head, head.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`);
  console.log();
}

const results = [];
for (const shell of settings.shell) {
  const result = await measure(shell);
  if (SHELLS.includes(shell))
    result.set('opening a shell: 20 programs', await openingCost(shell, Number(settings.runs)));
  results.push(result);
}
const names = new Set(results.flatMap((result) => [...result.keys()]));
const cell = (result, name) =>
  result.has(name)
    ? `${(result.get(name) / result.get('bare Node: floor')).toFixed(2)} (${result.get(name).toFixed(1)} ms)`
    : '';
printTable(
  ['TAB', ...settings.shell],
  [...names].map((name) => [name, ...results.map((result) => cell(result, name))]),
);

const memory = [];
for (const subject of subjects.filter(({ loads }, at) => at === 0 || loads)) {
  const { floor, provider, callback } = subject.lines;
  memory.push([subject.label, await peakMegabytes(subject, (floor ?? provider ?? callback)[0])]);
}
printTable(
  ['Callback', 'Peak memory'],
  memory.map(([label, peak]) => [label, `${(peak / memory[0][1]).toFixed(2)} (${peak.toFixed(0)} MiB)`]),
);

printTable(['Hidden options', 'A run', 'Printing the script'], await printingRows());
