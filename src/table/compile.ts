import type { Node, WordNode } from '../engine/graph.js';
import { link } from '../engine/link.js';
import type { Option } from '../grammar/option.js';
import type { RuleLike } from '../grammar/shape.js';
import { fixedCandidates } from '../grammar/source.js';
import { isOpaque, MOST_STEPS, takersAmong, type Waiting, waitingAfter, type Work } from './automaton.js';
import { unwatchedOptions } from './fingerprint.js';
import { offersOf } from './offers.js';
import { OptionCompiler } from './options.js';
import { Blocks, ROOT, type TableFormat, UNSURE } from './table.js';

/** After so many blocks have not fitted, the budget counts as used up. */
const MOST_MISFITS = 8;

/** Stands for a block's number while room is taken, before the number is known. */
const WIDEST_NUMBER = '99999';

interface State {
  readonly from: readonly Node[];
  /** Set once it is compiled. An edge to a state that never is leads to the callback. */
  number?: number;
}

interface Draft {
  readonly number: number;
  readonly edges: ReadonlyMap<string, State>;
  readonly other: State | undefined;
  readonly rest: string;
}

/** Makes a deterministic automaton of the graph, breadth first, for as long as the budget lasts. */
class Compiler {
  private readonly work: Work = { steps: 0 };
  private readonly ids = new Map<Node, number>();
  /** Also the queue: a Map's iterator reaches what is added on the way. */
  private readonly states = new Map<string, State>();
  private readonly drafts: Draft[] = [];
  private readonly options: OptionCompiler;

  constructor(
    private readonly rule: RuleLike,
    private readonly blocks: Blocks,
    private readonly format: TableFormat,
  ) {
    this.options = new OptionCompiler(blocks, unwatchedOptions(rule), (option, caseSensitive) =>
      this.valueState(option, caseSensitive),
    );
  }

  async compile(): Promise<string[]> {
    const { blocks, work } = this;
    blocks.reserve();
    const root = this.stateFrom([link(this.rule, true)]);
    for (const state of this.states.values()) {
      if (blocks.misfits >= MOST_MISFITS || work.steps > MOST_STEPS) break;
      // What cannot be loaded or linked is left to the callback, which reports it when a line gets there.
      const waiting = await waitingAfter(state.from, work).catch(() => undefined);
      if (waiting?.length) this.draft(state, waiting, state === root);
    }
    for (const { number, edges, other, rest } of this.drafts) {
      const otherwise = other?.number ?? UNSURE;
      const needed = [...edges].filter(([, target]) => (target.number ?? UNSURE) !== otherwise);
      const list = needed.length ? blocks.reserve() : UNSURE;
      if (needed.length)
        blocks.fill(list, needed.map(([word, target]) => `\n${word} ${target.number ?? UNSURE}`).join(''));
      blocks.fill(number, `${list} ${otherwise} ${rest}`);
    }
    return root.number === undefined ? [] : blocks.texts;
  }

  private stateFrom(from: readonly Node[]): State {
    const { ids, states } = this;
    this.work.steps += from.length;
    const key = from.map((node) => ids.get(node) ?? ids.set(node, ids.size).size - 1).join();
    const state = states.get(key) ?? { from };
    states.set(key, state);
    return state;
  }

  private draft(state: State, waiting: Waiting, isRoot: boolean): void {
    const { blocks } = this;
    const nodes = waiting.filter((node): node is WordNode => node.kind === 'word');
    const readers = nodes.map(({ source, place, arg, hidden, next }) => {
      return { source, caseSensitive: place.caseSensitive, name: arg?.name, except: arg?.except, hidden, next };
    });
    if (!blocks.spend(`${WIDEST_NUMBER} `.repeat(4))) return;

    const offers = offersOf(readers.filter(({ hidden }) => !hidden));
    const offered = blocks.add(offers && this.format.offers(offers));
    const options = this.options.blocksFor(waiting.map(({ place }) => place));
    if (!blocks.spend(options.numbers.join(' '))) return;
    const hasDashWord = nodes.some(({ source }) => fixedCandidates(source).some(({ value }) => value.startsWith('-')));
    const listing = !options.listable || hasDashWord ? 'n' : nodes.length ? 'd' : 'a';

    let takers = takersAmong(readers, this.work);
    if (takers?.byWord.size && !blocks.spend([...takers.byWord.keys(), ''].join(` ${WIDEST_NUMBER}\n`)))
      takers = undefined;
    const after = (taking: readonly { next: Node }[]): State => this.stateFrom(taking.map(({ next }) => next));
    state.number = isRoot ? ROOT : blocks.reserve();
    this.drafts.push({
      number: state.number,
      edges: new Map(Array.from(takers?.byWord ?? [], ([word, taking]) => [word, after(taking)])),
      other: takers?.ofOthers?.length ? after(takers.ofOthers) : undefined,
      rest: [offered, listing, ...options.numbers].join(' '),
    });
  }

  /** Its edges say only whether a word is taken, so they all lead to the root. */
  private valueState({ names, values: [value] }: Option, caseSensitive: boolean): number {
    if (!value || isOpaque(value.source)) return UNSURE;
    const readers = [{ source: value.source, caseSensitive, name: names[0] }];
    const takers = takersAmong(readers, this.work);
    const offers = offersOf(readers);
    const edges = Array.from(takers?.byWord.keys() ?? [], (word) => `\n${word} ${ROOT}`).join('');
    const offered = this.blocks.add(offers && this.format.offers(offers));
    return this.blocks.add(`${this.blocks.add(edges)} ${takers?.ofOthers?.length ? ROOT : UNSURE} ${offered} n`);
  }
}

/** The blocks of a definition's table, from number 1 on. None if even the first word needs the program. */
export async function compile(rule: RuleLike, format: TableFormat, budget: number): Promise<string[]> {
  return new Compiler(rule, new Blocks(format, budget), format).compile();
}
