import type { Grammar } from '../callback/answer.js';
import type { SnapshotLine } from '../callback/snapshot-reply.js';
import { Cursor } from '../engine/cursor.js';
import { Deadline } from '../engine/deadline.js';
import type { Node, WordNode } from '../engine/graph.js';
import { link } from '../engine/link.js';
import { expectationsAt } from '../engine/expectations.js';
import type { Expectation } from '../engine/thread.js';
import type { Option } from '../grammar/option.js';
import type { RuleLike } from '../grammar/shape.js';
import { fixedCandidates, isLive, partsOf } from '../grammar/source-facts.js';
import { AS_WRITTEN, type Source } from '../grammar/source.js';
import { PLAIN } from '../line/quote.js';
import { DefaultCopies } from './default-copies.js';

/** Rules that are shared by several commands, level upon level, can have more ways through them than a file could hold. */
const MOST_LINES = 20_000;

/** A word that gets past a node and needs no quotes in any shell. */
function sampleFor({ source, arg }: Pick<WordNode, 'source' | 'arg'>): string | undefined {
  const bounds = partsOf(source).flatMap(({ outline }) =>
    'range' in outline ? (outline.range?.min ?? outline.range?.max ?? []) : [],
  );
  const words = [...fixedCandidates(source).map(({ value }) => value), arg?.name ?? 'x', '1', ...bounds.map(String)];
  return words.find((word) => PLAIN.test(word.replace(/\p{L}/gu, 'a')) && source.read(word, AS_WRITTEN) !== undefined);
}

/** What a source, or several at one place, offer after some typed start. */
interface Start {
  readonly text: string;
  readonly hasWords: boolean;
  readonly hasLiveData: boolean;
}

/** The typed starts at which a source offers something: none, or also the keys of a pair. */
function startsFor(source: Source): Start[] {
  return partsOf(source).flatMap(({ outline }): Start[] => {
    const hasWords = outline.kind === 'words' && outline.candidates.length > 0;
    if (outline.kind !== 'joined') return [{ text: '', hasWords, hasLiveData: isLive(outline) }];
    const { keys, parts, separator } = outline;
    if (!keys) return parts.flatMap(startsFor);
    const values = keys.flatMap((key, at) =>
      parts
        .slice(at, at + 1)
        .flatMap(startsFor)
        .map((start) => ({ ...start, text: key + separator + start.text })),
    );
    return [{ text: '', hasWords: true, hasLiveData: false }, ...values.filter(({ text }) => PLAIN.test(text))];
  });
}

/** The lines that seed a snapshot: one for each place with commands, options or fixed values. */
export async function commandLines({ name, root }: Grammar): Promise<SnapshotLine[]> {
  /** Each line, and whether live data stands beside its fixed words. */
  const lines = new Map<string, boolean>();
  const add = (line: string, starts: readonly Start[]): void => {
    for (const { text } of starts.filter(({ hasWords }) => hasWords))
      lines.set(
        line + text,
        starts.some((it) => it.text === text && it.hasLiveData),
      );
  };
  const expectationsAfter = (line: string): Promise<Expectation[]> => {
    const cursor = Cursor.at(line.split(' ').slice(1), true);
    return Deadline.over((deadline) => expectationsAt(link(root, true), cursor, deadline, () => undefined));
  };
  const copies = new DefaultCopies(expectationsAfter);
  const seeded = new Set<Option>();
  const seed = async (line: string, isCommand: boolean): Promise<void> => {
    const expectations = await expectationsAfter(line);
    const sources = expectations.flatMap((expectation) =>
      expectation.kind === 'word' && !expectation.node.hidden ? expectation.node.source : [],
    );
    const starts = sources.flatMap(startsFor);
    // After a command, even nothing is worth recording.
    const isPlainCommand = isCommand && !starts.some(({ text, hasLiveData }) => !text && hasLiveData);
    add(line, isPlainCommand ? [{ text: '', hasWords: true, hasLiveData: false }, ...starts] : starts);
    const options = expectations.flatMap(({ kind, place }) => (kind === 'option' ? place.scope.options : []));
    const shown = options.filter(({ hidden }) => !hidden);
    // After an argument, only options that come into scope there are news.
    if (!isCommand && shown.every((it) => seeded.has(it))) return;
    if (shown.length && (sources.length || !lines.has(line) || shown.some(({ names }) => names.length > 1)))
      lines.set(`${line}-`, false);
    for (const option of shown.filter((it) => !seeded.has(it))) {
      seeded.add(option);
      let start = line + option.names[0] + (option.separator ?? ' ');
      for (const { source, variadic } of option.values) {
        add(start, startsFor(source));
        const word = sampleFor({ source });
        if (word === undefined || variadic) break;
        start += `${word} `;
      }
    }
  };
  const visited = new Set<Node>();
  const visit = async (node: Node | undefined, line: string, way: readonly RuleLike[]): Promise<void> => {
    if (lines.size > MOST_LINES)
      throw new RangeError('--seed would write more than 20,000 lines. Write the lines that matter, and use --update');
    if (!node || visited.has(node)) return;
    visited.add(node);
    if (node.kind === 'fork') {
      for (const branch of node.branches) await visit(branch, line, way);
    } else if (node.kind === 'descend') {
      // A dispatcher that delegates to itself has no end.
      const { rule } = node.place.site;
      if (!way.includes(rule)) await visit(node.next, line, [...way, rule]);
    } else if (node.kind === 'deferred' && !node.volatile) {
      await node.load();
      await visit(node.next, line, way);
    } else if (node.kind === 'word' && !node.hidden) {
      const word = sampleFor(node);
      if (word === undefined) return;
      const isCommand = !node.arg && node.source.outline.kind === 'words';
      if (!isCommand || !(await copies.isCopy(line, word))) {
        await seed(`${line}${word} `, isCommand);
        await visit(node.next, `${line}${word} `, way);
      }
      if (isCommand) await copies.pass(line, word);
    }
  };
  await seed(`${name} `, true);
  await visit(link(root, true), `${name} `, []);
  return Array.from(lines, ([line, isFixedOnly]) => ({ line, isFixedOnly }));
}
