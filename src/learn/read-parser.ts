// Runs in the process of the program that is being learnt, or for oclif in one of its own.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Body, type LazyBody, NOTHING, type Subcommand, withUndeclared } from '../adapters/shared/body.js';
import { describe as describeCac } from '../adapters/frameworks/cac/adapter.js';
import { describe as describeCommander } from '../adapters/frameworks/commander/adapter.js';
import type { Description } from '../adapters/frameworks/framework.js';
import { describe as describeOclif } from '../adapters/frameworks/oclif/adapter.js';
import { loaderFor } from '../adapters/frameworks/oclif/config.js';
import { describe as describeYargs } from '../adapters/frameworks/yargs/adapter.js';
import { type DefinitionData, definitionData } from './definition-data.js';

export interface ParserReport {
  readonly framework: string;
  readonly data: DefinitionData;
  /** The commands whose declarations failed to load. */
  readonly failed: readonly string[];
}

const READERS: Record<string, (instance: never) => Description | Promise<Description>> = {
  cac: describeCac,
  commander: describeCommander,
  yargs: describeYargs,
  oclif: async (root: string) => describeOclif(await loaderFor(root)()),
};

/** A builder may declare its own command again, without end. */
const DEEPEST = 8;

async function loaded(lazy: Body | LazyBody, path: readonly string[], failed: string[]): Promise<Body> {
  let body: Body;
  try {
    if (path.length > DEEPEST) throw new RangeError('nested too deeply');
    body = 'load' in lazy ? await lazy.load() : lazy;
  } catch {
    failed.push(path.join(' '));
    return { ...NOTHING, positionals: withUndeclared([]) };
  }
  const done = new Map<Body | LazyBody, Body>();
  for (const { names, body: own } of [...body.commands, ...(body.defaultCommand ? [body.defaultCommand] : [])]) {
    if (!done.has(own)) done.set(own, await loaded(own, [...path, names[0] ?? ''], failed));
  }
  const whole = (command: Subcommand): Subcommand => ({ ...command, body: done.get(command.body) ?? NOTHING });
  return {
    ...body,
    commands: body.commands.map(whole),
    defaultCommand: body.defaultCommand && whole(body.defaultCommand),
  };
}

export async function reportOf(framework: string, { body, likeOption }: Description): Promise<ParserReport> {
  const failed: string[] = [];
  return { framework, data: definitionData(await loaded(body, [], failed), likeOption !== undefined), failed };
}

/** Writes all that a framework's instance declares into the folder. */
export async function readParser(framework: string, instance: unknown, folder: string): Promise<void> {
  const description = await READERS[framework]?.(instance as never);
  if (description) writeFileSync(join(folder, 'parser.json'), JSON.stringify(await reportOf(framework, description)));
}
