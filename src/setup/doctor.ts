import { readFileSync } from 'node:fs';
import { oneLine, truncate } from '../callback/display.js';
import type { Program } from '../callback/program.js';
import { frameOf, PROTOCOL } from '../callback/protocol.js';
import { allWarnings } from '../rules/check/warnings.js';
import { scriptFor, stampIn } from '../shells/script.js';
import type { Facts, Finding, ShellTools } from '../shells/shell.js';
import { findCommand } from '../system/find-command.js';
import { shown } from '../system/home.js';
import { type Ended, runApart } from '../system/run-apart.js';
import { answeringCommand, callArguments, completionCommand, evalLines } from './advice.js';
import { installedScripts, type Job } from './files.js';
import { servesRunners } from './installed-script.js';
import { hindrancesIn } from './loading.js';
import { canRun, neededCommands, notInstalled, notOnPath } from './on-path.js';
import { environmentIn, placesFor, probeCompletion, shellBinary, unfinished } from './probe.js';
import { rivalOf } from './rival.js';
import { projectCopy, RUNNER_NAMES } from './runner.js';

const SLOW_MILLISECONDS = 1000;
const CALLBACK_SECONDS = 10;

function excerpt(text: string): string {
  return JSON.stringify(truncate(oneLine(text), 100));
}

async function checkScript(job: Job, facts: Facts, started: number): Promise<Finding[]> {
  const { program, shell } = job;
  const { name } = program;
  const places = (await placesFor(shell, name))();
  const saved = installedScripts(name, places).find((file) => stampIn(readFileSync(file, 'utf8')));
  const install = completionCommand(program, `install --shell ${shell.name}`, shell.quote);
  const startAgain = (): Promise<Facts> => probeCompletion(shell, name);
  const findings = (await shell.setup.examine?.({ facts, rcFile: places.rcFile, install, started, startAgain })) ?? [];

  if (facts.ours) {
    const stamps = [
      stampIn(await scriptFor(shell, program)),
      stampIn(await scriptFor(shell, program, { descriptions: false })),
    ];
    const isCurrent = stamps.includes(stampIn(facts.stamp ?? ''));
    const fix = saved ? `run: ${install}` : `save the script again, or load it with: ${evalLines(program, shell)}`;
    findings.push(
      { text: 'the script is loaded' },
      isCurrent ? { text: 'the script is current' } : { text: 'the script is out of date', fix },
    );
  } else if (facts.forgotten) {
    findings.push({ text: `the script is not loaded any more: ${facts.forgotten}`, fix: `run: ${install}` });
  } else if (!facts.other) {
    findings.push({
      text: `the script is not loaded${saved ? `, though it is in ${shown(saved)}` : ''}`,
      fix: `run: ${install}`,
    });
  }
  if (facts.ours && !facts.other) findings.push({ text: 'no other completion shadows it' });
  if (facts.ours && facts.other && shell.setup.ofTwo === 'both')
    findings.push({ text: `another rule adds to it: ${rivalOf(name, facts)}` });
  return [...findings, ...hindrancesIn(job, places.rcFile, facts)];
}

async function checkOriginal({ name, original }: Program): Promise<Finding[]> {
  if (!original) return [];
  if (!(await original.hasChanged())) return [{ text: `${name} is the version that was learnt` }];
  return [{ text: `${name} has changed since it was learnt`, fix: `run: ${original.remedy}` }];
}

async function timed(run: () => Promise<Ended>): Promise<Ended & { milliseconds: number }> {
  const start = performance.now();
  return { ...(await run()), milliseconds: Math.round(performance.now() - start) };
}

async function checkCallback(
  program: Program,
  shell: ShellTools,
  file: string,
  env: NodeJS.ProcessEnv,
): Promise<Finding[]> {
  const request = {
    COMP_LINE: `${program.name} `,
    TABRULE_SHELL: shell.name,
    TABRULE_PROTOCOL: String(PROTOCOL),
    TABRULE_GUARDED: '1',
  };
  const call = (): Promise<Ended> =>
    runApart(file, callArguments(program), { env: { ...env, ...request }, seconds: CALLBACK_SECONDS });
  let ended = await timed(call);
  // A first start may be slow only because nothing is in the disk cache yet.
  if (ended.milliseconds > SLOW_MILLISECONDS && !ended.timedOut) ended = await timed(call);

  const { stdout, stderr, timedOut, milliseconds } = ended;
  const speedUp = 'make the program load less, and wait for nothing, before it calls tabrule';
  const plain = stdout.indexOf(`\n${frameOf(1).start}`);
  const frame = plain < 0 ? stdout.indexOf(`\n${frameOf(PROTOCOL).start}`) : plain;
  if (timedOut) return [{ text: `a callback did not end within ${CALLBACK_SECONDS} s`, fix: speedUp }];
  const [spoilt] = /a wrapper .*/.exec(stderr) ?? [];
  if (spoilt !== undefined) {
    const fix = `have ${shown(file)} pass on its arguments as they are, with COMP_LINE and each TABRULE_ variable`;
    return [{ text: `a callback gives no reply: ${oneLine(spoilt)}`, fix }];
  }
  if (frame < 0 || !stdout.includes(frameOf(PROTOCOL).end)) {
    const reason =
      stderr.split('\n').find((row) => /^\w*Error\b/.test(row)) ??
      (stderr || stdout.slice(0, frame < 0 ? undefined : frame));
    const fix = `see that ${shown(file)} is the right program, and that it starts`;
    return [{ text: `a callback gives no reply: ${excerpt(reason)}`, fix }];
  }
  const banner = {
    text: `the program prints to stdout at start-up: ${excerpt(stdout.slice(0, frame))}`,
    fix: 'print that to stderr, since a shell would run it as part of the script',
  };
  const time = { text: `a callback takes ${milliseconds} ms` };
  return [
    frame > 0 ? banner : { text: 'the program prints nothing to stdout at start-up' },
    ...(plain < 0 ? [] : [{ text: 'the TABRULE_ variables do not arrive, so each TAB starts the program' }]),
    milliseconds > SLOW_MILLISECONDS ? { ...time, fix: speedUp } : time,
  ];
}

async function examine(job: Job): Promise<Finding[]> {
  const { program, shell } = job;
  const { name } = program;
  if (!shellBinary(shell)) return [notInstalled(shell)];
  const started = Date.now();
  const facts = await probeCompletion(shell, name);
  if (!facts.finished) return [unfinished(shell, facts)];
  const env = environmentIn(facts);
  const answering = answeringCommand(program);
  const copy = servesRunners(facts.stamp ?? '') ? projectCopy(name) : undefined;
  const onPath = neededCommands(program).map((command): Finding => {
    const file = findCommand(command, env.PATH);
    if (file) return { text: `${command} is on PATH: ${shown(file)}` };
    if (copy && command === name) return { text: `${name} is this project's, behind ${RUNNER_NAMES}: ${shown(copy)}` };
    return canRun(command, program, facts)
      ? { text: `${name} is a function of the shell` }
      : notOnPath(command, program, shell);
  });
  const file = findCommand(answering, env.PATH) ?? (answering === name ? copy : undefined);
  return [
    ...onPath,
    ...(await checkOriginal(program)),
    ...(await checkScript(job, facts, started)),
    ...(file ? await checkCallback(program, shell, file, env) : []),
  ];
}

/** Says why TAB does nothing, and gives whether all is well. */
export async function doctor(job: Job): Promise<boolean> {
  const { program, shell, say } = job;
  const findings = await examine(job);
  for (const { text, fix } of findings)
    say(fix === undefined ? `ok       ${text}` : `PROBLEM  ${text}\n         Fix: ${fix}`);
  for (const text of await allWarnings(program.root)) say(`WARNING  for its author: ${text}`);
  const isWell = findings.every(({ fix }) => fix === undefined);
  if (isWell) say(`All is well. If TAB does nothing in a ${shell.name} that is already open, open a new one.`);
  return isWell;
}
