import { entriesOf, type Entry, type Grammar } from '../callback/answer.js';
import { Cursor } from '../engine/cursor.js';
import { Deadline } from '../engine/deadline.js';
import { gather } from '../engine/gather.js';
import { isHiddenDashes, type Node, takesValue, type WordNode } from '../engine/graph.js';
import { link } from '../engine/link.js';
import { slotOfValue, slotOfWord } from '../engine/expectations.js';
import { takesDashes } from '../grammar/plain-sources.js';
import { MOST_STEPS, readersByWord, type Waiting, waitingAfter, type Work } from './automaton.js';
import { MOST_HIDDEN, unwatchedOptions } from './fingerprint.js';
import { listOf, OfferCompiler, OPTIONS } from './offers.js';
import { OptionCompiler } from './options.js';
import { commandState, isSeenPlainly, seenNumberOf, type RecordingReader, afterUnknownOption } from './state-facts.js';
import { Blocks, DEAD, FIRST, ROOT, type TableFormat, UNSURE } from './table.js';
import { Tags } from './tags.js';

/** After so many blocks have not fitted, the budget counts as used up. */
const MOST_REFUSED_BLOCKS = 8;

/** Stands for a block's number while room is taken, before the number is known. */
const WIDEST_NUMBER = '99999';

interface State {
  readonly from: readonly Node[];
  /** Set once it is compiled. An edge to a state that never is leads to the callback. */
  number?: number | string;
}

interface Draft {
  readonly number: number;
  readonly edges: ReadonlyMap<string, State>;
  /** After any other word, and after one that has yet to be expanded. */
  readonly other: State;
  readonly wild: State;
  readonly rest: string;
}

const NOWHERE: State = { from: [], number: UNSURE };
const DEAD_END: State = { from: [], number: DEAD };

/** Makes a deterministic automaton of the graph, breadth first, for as long as the budget lasts. */
class Compiler {
  private readonly work: Work = { steps: 0 };
  private readonly ids = new Map<Node, number>();
  /** Also the queue: a Map's iterator reaches what is added on the way. */
  private readonly states = new Map<string, State>();
  private readonly drafts: Draft[] = [];
  private readonly tags = new Tags();
  private readonly offers: OfferCompiler;
  private readonly options: OptionCompiler;

  constructor(
    private readonly grammar: Grammar,
    private readonly blocks: Blocks,
    format: TableFormat,
    mostHidden: number,
  ) {
    this.offers = new OfferCompiler(blocks, format, this.tags);
    this.options = new OptionCompiler(blocks, unwatchedOptions(grammar.root), mostHidden, (option, value, place) => {
      const slot = slotOfValue(option, value);
      const seen = this.tags.seenBy(option, slot);
      const offers = value.detached ? UNSURE : this.offers.offersOf([{ ...slot, ...place, seen }]);
      return blocks.add(`${seen ?? this.tags.passedBy(option) ?? 0} ${offers}`);
    });
  }

  async compile(): Promise<string[]> {
    const { blocks, work } = this;
    while (blocks.allocate() < FIRST);
    const added = await this.addedCommands();
    blocks.fill(FIRST, this.offers.lastResorts(added));
    const root = this.stateFrom([link(this.grammar.root, true)]);
    for (const state of this.states.values()) {
      if (blocks.refusedBlocks >= MOST_REFUSED_BLOCKS || work.steps > MOST_STEPS) break;
      // What cannot be loaded or linked is left to the callback, which reports it when a line gets there.
      const waiting = await waitingAfter(state.from, work).catch(() => undefined);
      if (waiting?.length) this.draft(state, waiting, state === root ? added : undefined);
      else if (waiting && state !== root) state.number = DEAD;
    }
    const [next, offers] = work.metMuteRule ? [UNSURE, UNSURE] : [DEAD, '-'];
    blocks.fill(DEAD, [UNSURE, next, next, next, 0, offers, offers].join(' '));
    for (const { number, edges, other, wild, rest } of this.drafts) {
      const otherwise = other.number ?? UNSURE;
      const needed = [...edges].filter(([word, target]) => word === '--' || (target.number ?? UNSURE) !== otherwise);
      const list = needed.length ? blocks.allocate() : UNSURE;
      if (needed.length)
        blocks.fill(list, needed.map(([word, target]) => `\n${word}\t${target.number ?? UNSURE}`).join(''));
      blocks.fill(number, `${list} ${otherwise} ${wild.number ?? UNSURE} ${rest}`);
    }
    return root.number === undefined ? [] : blocks.texts;
  }

  /** The first words of the commands that tabrule adds. */
  private async addedCommands(): Promise<Entry[]> {
    const { extras } = this.grammar;
    const completion =
      extras && (await Deadline.over((deadline) => gather(link(extras, true), Cursor.at([''], true), { deadline })));
    return entriesOf(completion?.offers ?? []);
  }

  private stateFrom(from: readonly Node[]): State {
    const { ids, states } = this;
    this.work.steps += from.length;
    const key = from.map((node) => ids.get(node) ?? ids.set(node, ids.size).size - 1).join();
    const state = states.get(key) ?? { from };
    states.set(key, state);
    return state;
  }

  /** `added` is given for the root alone. */
  private draft(state: State, waiting: Waiting, added: readonly Entry[] | undefined): void {
    const { blocks } = this;
    const nodes = waiting.filter((node): node is WordNode => node.kind === 'word');
    const readers = nodes.map((node) => ({
      ...slotOfWord(node),
      caseSensitive: node.place.caseSensitive,
      scope: node.place.scope,
      passed: this.tags.passedBy(node.arg),
      except: node.except,
      seen: this.tags.seenBy(node.arg, slotOfWord(node)),
      node,
    }));
    const command = readers.flatMap(({ source }): State[] =>
      source.outline.kind === 'command' ? [{ from: [], number: commandState(source) }] : [],
    )[0];
    if ((command && readers.length > 1) || !blocks.spend(`${WIDEST_NUMBER} `.repeat(4))) return;
    const takers = readersByWord(readers, this.work);
    if (!isSeenPlainly(readers, takers)) return;
    const rest = this.restOfState(readers, waiting);
    if (!blocks.spend(rest)) return;

    const after = (taking: readonly { node: WordNode }[]): State => this.stateFrom(taking.map(({ node }) => node.next));
    const fits =
      takers && (!takers.byWord.size || blocks.spend([...takers.byWord.keys(), ''].join(`\t${WIDEST_NUMBER}\n`)));
    const edges = new Map(
      Array.from(fits ? takers.byWord : [], ([word, taking]) => [word, taking.length ? after(taking) : DEAD_END]),
    );
    const ofDashes = readers.filter(({ source }) => takesDashes(source));
    if (ofDashes.length) edges.set('--', after(ofDashes));
    // What follows an added command is tabrule's, if the program has nothing there.
    for (const { word } of added ?? []) edges.set(word, NOWHERE);

    const ofOthers = fits ? takers.ofOthers : undefined;
    const ofValues = readers.filter(({ node }) => takesValue(node));
    const number = (state.number = added ? ROOT : blocks.allocate());
    this.drafts.push({
      number,
      edges,
      other: command ?? (!ofOthers ? NOWHERE : ofOthers.length ? after(ofOthers) : DEAD_END),
      wild: command ?? (ofValues.length ? after(ofValues) : readers.length ? NOWHERE : DEAD_END),
      rest,
    });
  }

  /** The fields of a state from STRAY on. */
  private restOfState(readers: readonly RecordingReader[], waiting: Waiting): string {
    const { offers, grammar } = this;
    const scopes = waiting.map(({ place }) => place.scope);
    const options = this.options.blocksFor(waiting.map(({ place }) => place));
    const listed = options.listable ? OPTIONS : UNSURE;
    const candidates = (grammar.addedOptions ?? []).filter(({ value }) =>
      scopes.some(({ byName }) => !byName.has(value)),
    );
    const help = offers.lastResorts(
      entriesOf([{ typed: '', prefix: '', candidates, caseSensitive: true, label: 'options' }]),
    );
    const dashed = listOf(offers.offersOf(readers, { isDashedOnly: true }), listed, help);
    const stray = afterUnknownOption(scopes, readers, options.holds);
    const isMixed = scopes.some(({ syntax }) => syntax === 'none') && stray !== 'plain';
    const offered = readers.every(isHiddenDashes) ? listOf(listed) : offers.offersOf(readers);
    const seen = readers.map(seenNumberOf).find(Boolean) ?? 0;
    return (isMixed ? [UNSURE, seen, offered, UNSURE] : [stray, seen, offered, dashed, ...options.numbers]).join(' ');
  }
}

/** The blocks of a definition's table, from number 1 on. None if even the first word needs the program. */
export async function compile(grammar: Grammar, format: TableFormat, budget: number): Promise<string[]> {
  const blocks = new Blocks(format, budget);
  const table = await new Compiler(grammar, blocks, format, MOST_HIDDEN).compile();
  // What is shown comes first: if not all fits, the hidden options make room.
  return blocks.refusedBlocks ? new Compiler(grammar, new Blocks(format, budget), format, 0).compile() : table;
}
