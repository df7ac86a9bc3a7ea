import { takesDashes, WordSource } from '../grammar/plain-sources.js';
import { needsCodeToJudge, partsOf, takesAnyWord, wrappedBy } from '../grammar/source-facts.js';
import type { Cursor } from './cursor.js';
import {
  type DeferredNode,
  type EndNode,
  type Fork,
  offersNothing,
  type Node,
  passesOn,
  type Place,
  type Site,
  takesValue,
  type TextNode,
  type WordNode,
} from './graph.js';
import { type Parsed, withOptionsOf } from './parsed.js';
import { readOptions } from './read-options.js';
import { looksLikeOption } from './scope.js';
import { type Arrival, type Fault, type Listener, readsOptions, type Thread, type Expectation } from './thread.js';
import { LineValues } from './line-values.js';

/** The value of a finished word at a node, or undefined if the node refuses it. */
function valueAt(node: WordNode, word: string, amongOptions: boolean, cursor: Cursor): unknown {
  const { source, place } = node;
  const { caseSensitive } = place;
  if (node.except?.has(word)) return undefined;
  if (cursor.atUnexpandedWord && !cursor.traits.takesAtFaceValue && !takesValue(node)) return undefined;
  const reading = { caseSensitive, metadata: cursor.traits.metadata };
  if (!amongOptions || !looksLikeOption(word) || wrappedBy(source) !== undefined) return source.read(word, reading);
  return partsOf(source)
    .map((part) => {
      if (part instanceof WordSource) return part.find(word, caseSensitive);
      return takesAnyWord(part) ? undefined : part.read(word, reading);
    })
    .find((value) => value !== undefined);
}

/** A word that has yet to be expanded may turn out to be any value, though not an option or a fixed word. */
function mayBeValue(node: WordNode, word: string, thread: Thread): boolean {
  const isOption = looksLikeOption(word) && readsOptions(node.place, thread);
  return thread.cursor.atUnexpandedWord && takesValue(node) && !isOption;
}

/** Whether a word that the node has refused may still count as its value. */
function mayPass({ source, except, place }: WordNode, thread: Thread): boolean {
  const { word } = thread.cursor;
  if (word === undefined || except?.has(word)) return false;
  return needsCodeToJudge(source) && !(looksLikeOption(word) && readsOptions(place, thread));
}

/**
 * Follows every reading of a path through a graph, the preferred one first. No fork is entered twice at one place in
 * the path, so the cost is bounded by the graph's size times the path's length, however ambiguous the rules are.
 */
export class Walk implements Listener {
  /** The rules that matched, each once, in order. */
  readonly arrivals = new Map<Site, Arrival>();
  readonly expectations: Expectation[] = [];
  /** The faults of the threads that came furthest. */
  faults: Fault[] = [];
  readonly unloaded = new Set<DeferredNode>();
  /** The first `--` that a token took, by the number of words from it on. */
  private dashesTaken = 0;

  private readonly pending: [Node, Thread][] = [];
  private readonly mute: [TextNode, Thread][] = [];
  private readonly entered = new Map<Cursor, Set<Fork>>();
  private lastRead: { from: Thread; place: Place; to: Thread | undefined } | undefined;
  private lastOptionExpectation: Expectation | undefined;

  /**
   * `carried` holds options that were given before the path, as those of a line that was rewritten. A `--` that a
   * token can take is left to it, unless the path then has no match.
   */
  static of(root: Node, cursor: Cursor, carried?: Parsed): Walk {
    const free = new Walk(root, cursor, carried, 0);
    if (!free.dashesTaken) return free;
    const bound = new Walk(root, cursor, carried, free.dashesTaken);
    return cursor.traits.unfinished || [...bound.arrivals.keys()].some((site) => !passesOn(site)) ? bound : free;
  }

  private constructor(
    root: Node,
    cursor: Cursor,
    private readonly carried: Parsed | undefined,
    private readonly dashesReserved: number,
  ) {
    const fresh = { parsed: undefined, captured: undefined, named: undefined, parent: undefined };
    this.pending.push([root, { ...fresh, cursor, start: cursor, used: [], optionsEnded: false }]);
    do {
      for (let step = this.pending.pop(); step; step = this.pending.pop()) this.visit(step[0], step[1]);
    } while (cursor.traits.isAtShell && !this.expectations.length && !this.unloaded.size && this.tryLenientReading());
  }

  /**
   * At a TAB that would find nothing: lets a word pass that only one source could take, or else turns to the rules
   * that offer nothing.
   */
  private tryLenientReading(): boolean {
    const coded = this.faults.flatMap((it) => (it.kind === 'word' && mayPass(it.node, it.thread) ? [it] : []));
    if (new Set(coded.map(({ node }) => node.source)).size === 1) {
      this.faults = [];
      for (const { node, thread } of coded.reverse()) {
        this.pending.push([
          node.next,
          advance(thread, node, thread.cursor.words.slice(0, 1), undefined, thread.cursor.next),
        ]);
      }
      return true;
    }
    for (const [node, thread] of this.mute.splice(0)) this.visitText(node, thread);
    return false;
  }

  expect(expectation: Expectation): void {
    this.expectations.push(expectation);
  }

  fault(fault: Fault): void {
    const best = this.faults[0]?.thread.cursor.remaining ?? Infinity;
    const { remaining } = fault.thread.cursor;
    if (remaining < best) this.faults = [fault];
    else if (remaining === best) this.faults.push(fault);
  }

  private visit(node: Node, thread: Thread): void {
    switch (node.kind) {
      case 'fork': {
        const entered = this.entered.get(thread.cursor) ?? new Set();
        if (entered.has(node)) break;
        this.entered.set(thread.cursor, entered.add(node));
        const some = narrowed(node, thread.cursor);
        const next = some && thread.cursor.atTypedWord ? { ...thread, isNarrowed: true } : thread;
        for (const branch of (some ?? node.branches).toReversed()) this.pending.push([branch, next]);
        break;
      }
      case 'guard':
        if (node.allows(thread.cursor)) this.pending.push([node.next, thread]);
        break;
      case 'deferred':
        if (node.next) this.pending.push([node.next, thread]);
        else this.unloaded.add(node);
        break;
      case 'descend': {
        const parent = { place: node.place, thread };
        this.pending.push([
          node.next,
          { ...thread, parent, start: thread.cursor, captured: undefined, named: undefined },
        ]);
        break;
      }
      case 'word':
        this.visitWord(node, thread);
        break;
      case 'text':
        if (thread.cursor.traits.isAtShell && offersNothing(node)) this.mute.push([node, thread]);
        else this.visitText(node, thread);
        break;
      case 'end':
        this.visitEnd(node, thread);
    }
  }

  /** Splits the path and reads any options in front. Sibling rules ask this in a row, and share the answer. */
  private pastOptions(from: Thread, place: Place): Thread | undefined {
    const last = this.lastRead;
    if (last?.from === from && last.place.scope === place.scope && last.place.delimiter === place.delimiter) {
      return last.to;
    }
    const cursor = from.cursor.splitBy(place.delimiter);
    const to = readOptions(cursor === from.cursor ? from : { ...from, cursor }, place, this);
    this.lastRead = { from, place, to };
    return to;
  }

  private wantOptions(thread: Thread, place: Place): void {
    const last = this.lastOptionExpectation;
    if (!readsOptions(place, thread) || (last?.thread === thread && last.place.scope === place.scope)) return;
    this.expect((this.lastOptionExpectation = { kind: 'option', place, thread }));
  }

  /** The thread after the `--` that it stands at, if it does. */
  private pastDashes(thread: Thread, place: Place): Thread | undefined {
    const { cursor } = thread;
    const atDashes = cursor.word === '--' && !cursor.atTypedWord && readsOptions(place, thread);
    return atDashes ? { ...thread, cursor: cursor.next, optionsEnded: true } : undefined;
  }

  private visitWord(node: WordNode, from: Thread): void {
    const { place, source } = node;
    const thread = this.pastOptions(from, place);
    if (!thread) return;
    const { cursor } = thread;
    const { word } = cursor;
    if (cursor.atTypedWord) {
      this.expect({ kind: 'word', place, thread, node });
      this.wantOptions(thread, place);
      return;
    }

    const isToken = word === '--' && takesDashes(source);
    if (isToken) this.dashesTaken = Math.max(this.dashesTaken, cursor.remaining);
    else if (word === '--' && cursor.remaining === this.dashesReserved) return;
    const ended = this.pastDashes(thread, place);
    if (ended) {
      this.pending.push(isToken ? [node.next, advance(ended, node, ['--'], '--', ended.cursor)] : [node, ended]);
      return;
    }

    const value = word === undefined ? undefined : valueAt(node, word, readsOptions(place, thread), cursor);
    if (word === undefined || (value === undefined && !mayBeValue(node, word, thread))) {
      this.fault({ kind: 'word', place, thread, node });
    } else if (source.outline.kind !== 'command') {
      this.pending.push([node.next, advance(thread, node, [word], value, cursor.next)]);
    } else if (cursor.traits.unfinished) {
      this.expect({ kind: 'word', place, thread, node });
    } else {
      this.pending.push([node.next, advance(thread, node, cursor.words, cursor.words, cursor.withWords([]))]);
    }
  }

  private visitText(node: TextNode, from: Thread): void {
    const { place, matcher } = node;
    const thread = readsOptions(place, from) ? this.withoutOptions(from, node) : from;
    if (!thread) return;
    const { cursor } = thread;
    const { unfinished } = cursor.traits;
    if (unfinished) this.expect({ kind: 'text', place, thread, node });
    if (unfinished && !node.isPrefix) return;

    const found = matcher.test(cursor);
    if (!found) {
      this.fault({ kind: 'text', place, thread });
      return;
    }
    const { leftover = '', positionalCaptures = [], namedCaptures } = found;
    if (unfinished && leftover === '' && cursor.splitBy(place.delimiter).words.at(-1) !== '') return;
    let { captured } = thread;
    if (place.captures) for (const text of positionalCaptures) captured = { text, earlier: captured };
    const named = { ...thread.named, ...namedCaptures };
    this.pending.push([node.next, { ...thread, cursor: cursor.leaving(leftover), captured, named }]);
  }

  /** A prefix is spared the options in front of it; a rule that reads the whole path is spared all of them. */
  private withoutOptions(from: Thread, { place, isPrefix }: TextNode): Thread | undefined {
    const whole = from.cursor.splitBy(place.delimiter);
    const words: string[] = [];
    let thread = this.pastOptions(from, place);
    while (thread?.cursor.word !== undefined) {
      if (thread.cursor.atTypedWord) this.wantOptions(thread, place);
      const ended = this.pastDashes(thread, place);
      if (isPrefix) return ended ?? (thread.cursor === whole ? from : thread);
      if (!ended) words.push(thread.cursor.word);
      thread = this.pastOptions(ended ?? { ...thread, cursor: thread.cursor.next }, place);
    }
    return thread && (words.length === whole.remaining ? from : { ...thread, cursor: whole.withWords(words) });
  }

  private visitEnd(node: EndNode, from: Thread): void {
    const { place, open } = node;
    const { site } = place;
    if (this.arrivals.has(site)) return;
    if (passesOn(site)) {
      this.arrivals.set(site, { place, thread: from });
      return;
    }

    let thread = this.pastOptions(from, place);
    if (!thread) return;
    thread = this.pastDashes(thread, place) ?? thread;
    if (thread.cursor.atTypedWord) this.wantOptions(thread, place);
    if (thread.cursor.traits.unfinished) return;

    const { scope } = place;
    const line = this.carried ? withOptionsOf(this.carried, thread.parsed) : thread.parsed;
    // What `defaultFrom` gives is judged when the match is run, since it is the author's code.
    const missing = scope.options.find(
      (it) => it.required && scope.shows(it) && new LineValues(line, scope).supplierOf(it) === 'default',
    );
    // A leftover that nothing was read from keeps its exact text.
    const isUnread = thread.cursor === from.cursor.splitBy(place.delimiter);
    if (!open && thread.cursor.remaining > 0) this.fault({ kind: 'extra', place, thread });
    else if (missing) this.fault({ kind: 'required', place, thread, option: missing });
    else this.arrivals.set(site, { place, thread: isUnread ? from : thread });
  }
}

/** Completion passes over rules that start with another word. Dispatch does not: its errors list them. */
function narrowed(fork: Fork, { word, traits, atTypedWord }: Cursor): readonly Node[] | undefined {
  const isPlainWord = traits.argv && traits.unfinished && word !== undefined && !word.startsWith('-');
  return isPlainWord ? fork.narrow?.(word, atTypedWord) : undefined;
}

function advance(thread: Thread, node: WordNode, words: readonly string[], value: unknown, cursor: Cursor): Thread {
  const { arg: owner, repeated = false } = node;
  let { captured } = thread;
  if (node.place.captures) for (const text of words) captured = { text, earlier: captured };
  const word = thread.cursor.atUnexpandedWord ? undefined : words[0];
  const entry = { value, word, text: words[0], isRefused: value === undefined, repeated, earlier: thread.parsed };
  const parsed = owner ? { owner, ...entry } : thread.parsed;
  return { ...thread, cursor, captured, parsed };
}
