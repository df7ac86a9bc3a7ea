// The commands of a default command stand in two places, behind its name and beside it. Nested, that doubles each time.
import { takesValue } from '../engine/graph.js';
import type { Expectation } from '../engine/thread.js';
import { fixedCandidates } from '../grammar/source-facts.js';
import type { Source } from '../grammar/source.js';

interface Listing {
  readonly commands: ReadonlySet<string>;
  /** Its words, and its options with their fixed values, each as text that can be compared. */
  readonly words: ReadonlySet<string>;
  readonly options: ReadonlySet<string>;
}

function wordsOf(source: Source): string[] {
  return fixedCandidates(source).map(({ value }) => value);
}

function listingOf(expectations: readonly Expectation[]): Listing {
  const nodes = expectations.flatMap((it) => (it.kind === 'word' && !it.node.hidden ? it.node : []));
  const options = expectations.flatMap(({ kind, place }) => (kind === 'option' ? place.scope.options : []));
  const described = options
    .filter(({ hidden }) => !hidden)
    .map(({ names, description, values }) => [names, description, values.map(({ source }) => wordsOf(source))]);
  return {
    commands: new Set(nodes.flatMap((node) => (takesValue(node) ? [] : wordsOf(node.source)))),
    words: new Set(nodes.map(({ source, arg }) => JSON.stringify([arg?.name, fixedCandidates(source)]))),
    options: new Set(described.map((it) => JSON.stringify(it))),
  };
}

function isWithin(some: ReadonlySet<string>, ...others: ReadonlySet<string>[]): boolean {
  return [...some].every((item) => others.some((it) => it.has(item)));
}

/** The short way may lack options of the default command, which the long way has named. */
function isSame(short: Listing, long: Listing, ofDefault: Listing): boolean {
  const hasSameWords = short.words.size === long.words.size && isWithin(short.words, long.words);
  return (
    hasSameWords && isWithin(short.options, long.options) && isWithin(long.options, short.options, ofDefault.options)
  );
}

/** Tells which commands a seed has been through already, by way of a default command's name. Lines end in a space. */
export class DefaultCopies {
  private readonly listings = new Map<string, Listing>();
  /** For each line, the commands that have been passed there. */
  private readonly passed = new Map<string, Set<string>>();
  /** For each line, those of them that have a default command inside a default command. */
  private readonly nesting = new Map<string, string[]>();

  constructor(private readonly expectationsAfter: (line: string) => Promise<readonly Expectation[]>) {}

  /** Call it for each command, once all below that is seeded or it has been found a copy. */
  async pass(line: string, command: string): Promise<void> {
    this.passed.set(line, (this.passed.get(line) ?? new Set<string>()).add(command));
    const inner = `${line}${command} `;
    if (!this.passed.has(inner) || !(await this.isDefault(line, command))) return;
    // One level is cheap, and there two commands may be alike by chance.
    for (const next of this.passed.get(inner) ?? []) {
      if (!(await this.isDefault(inner, next))) continue;
      this.nesting.set(line, [...(this.nesting.get(line) ?? []), command]);
      return;
    }
  }

  async isCopy(line: string, command: string): Promise<boolean> {
    for (const name of this.nesting.get(line) ?? []) {
      if (!this.passed.get(`${line}${name} `)?.has(command)) continue;
      const [short, long] = [await this.at(`${line}${command} `), await this.at(`${line}${name} ${command} `)];
      if (isSame(short, long, await this.at(`${line}${name} `))) return true;
    }
    return false;
  }

  /** The rules do not say which command is the default. It shows in that all its commands stand beside it too. */
  private async isDefault(line: string, command: string): Promise<boolean> {
    const [outer, inner] = [await this.at(line), await this.at(`${line}${command} `)];
    return inner.commands.size > 0 && isWithin(inner.commands, outer.commands);
  }

  private async at(line: string): Promise<Listing> {
    const listing = this.listings.get(line) ?? listingOf(await this.expectationsAfter(line));
    this.listings.set(line, listing);
    return listing;
  }
}
