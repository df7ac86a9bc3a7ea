// The first start of a program, which gives its parser's report or else its first screen of help.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Run } from '../system/run-program.js';
import type { ParserReport } from './read-parser.js';
import type { Scratch } from './scratch.js';

/** The build puts these two beside every other file. */
const PRELOAD = fileURLToPath(new URL('learn-preload.cjs', import.meta.url));
const READER = new URL('learn-reader.js', import.meta.url).href;

const READ_OCLIF =
  'const [reader, root, folder] = process.argv.slice(1); await (await import(reader)).readParser("oclif", root, folder); process.exit()';

/** What the preload saw of a Node program. */
export interface Started {
  readonly main: string;
  readonly manifest?: string;
  readonly isOclif: boolean;
}

export interface FirstStart {
  readonly started: Started | undefined;
  readonly report: ParserReport | undefined;
  /** What it does for `--help`. Missing if its parser has told all. */
  readonly help: Run | undefined;
}

function reportIn(scratch: Scratch, name: string, edit = (text: string): string => text): unknown {
  const file = join(scratch.root, name);
  return existsSync(file) ? JSON.parse(edit(readFileSync(file, 'utf8'))) : undefined;
}

/** Some programs print their help to stderr, and some print warnings there. */
export function screenIn({ stdout, stderr }: Run): string {
  return stdout.trim().length >= stderr.trim().length / 2 ? stdout : stderr;
}

export async function firstStart(file: string, scratch: Scratch): Promise<FirstStart> {
  const watched = await scratch.run(file, ['--help'], {
    NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} --require ${JSON.stringify(PRELOAD)}`,
    TABRULE_LEARN_FOLDER: scratch.root,
    TABRULE_LEARN_READER: READER,
  });
  const started = reportIn(scratch, 'started.json') as Started | undefined;
  if (started?.isOclif) {
    const root = dirname(started.manifest ?? '');
    await scratch.run(process.execPath, ['--input-type=module', '--eval', READ_OCLIF, READER, root, scratch.root]);
  }
  const report = reportIn(scratch, 'parser.json', (text) => scratch.withoutPaths(text)) as ParserReport | undefined;
  if (report?.data.commands?.some(({ name }) => name)) return { started, report, help: undefined };
  // A program that the preload has stopped, or disturbed, has not printed its help.
  const isSpoilt =
    started?.isOclif || existsSync(join(scratch.root, 'caught')) || (started && watched.failure && !watched.timedOut);
  return { started, report, help: isSpoilt ? await scratch.run(file, ['--help']) : watched };
}
