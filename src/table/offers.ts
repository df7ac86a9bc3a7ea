import { entriesOf, type Entry } from '../callback/answer.js';
import { type Block, pathBlocks, wordBlocks } from '../callback/blocks.js';
import { CONTROL } from '../callback/display.js';
import { cacheTag } from '../callback/cached-answers.js';
import { hintFor } from '../engine/expectations.js';
import { itemsBeforeLast, keysOf } from '../engine/segments.js';
import type { PathsOutline } from '../grammar/paths-outline.js';
import { type Referable, referenceTo } from '../grammar/references.js';
import { partsOf, wrappedBy } from '../grammar/source-facts.js';
import type { CommandPart, JoinedOutline, Outline, Source } from '../grammar/source.js';
import { textOfPart } from './fingerprint.js';
import { OfferDraft, labelOf, type PlacedSource } from './offer-draft.js';
import { ReferenceCompiler } from './references.js';
import { type Blocks, type TableFormat, UNSURE } from './table.js';
import type { Tags } from './tags.js';

/** Stands in a list of offers for the options that can still be given. */
export const OPTIONS = 'o';

/** A separator that no shell needs to have quoted. */
const PLAIN_SEPARATOR = /^[\w,.:=/@+%-]+$/;

/** The block which says that the paths of its list are offered only if no word fits. */
const PATHS_ARE_LAST_RESORT = 'spare';

/** Joins lists of offers. One that needs the program makes the whole need it. */
export function listOf(...offers: readonly (number | string)[]): string {
  const items = offers.flatMap((each) => String(each).split(',')).filter((item) => item !== '-');
  return items.includes(String(UNSURE)) ? String(UNSURE) : [...new Set(items)].join() || '-';
}

function mayOfferDashedWords(source: Source): boolean {
  const { outline } = source;
  return outline.kind === 'words' || 'hasOptions' in outline || wrappedBy(source) !== undefined;
}

/** Writes what sources offer, as lists of the numbers of blocks. */
export class OfferCompiler {
  private readonly references: ReferenceCompiler;

  constructor(
    private readonly blocks: Blocks,
    private readonly format: TableFormat,
    private readonly tags: Tags,
  ) {
    this.references = new ReferenceCompiler(blocks, tags);
  }

  /** What the engine would offer. With `isDashedOnly`, what it would for a word that starts with a dash. */
  offersOf(offerers: readonly PlacedSource[], { isDashedOnly = false } = {}): string {
    const draft = new OfferDraft(isDashedOnly);
    const isTaken = offerers
      .filter(({ hidden }) => !hidden)
      .every((offerer) => partsOf(offerer.source).every((source) => this.take(draft, source, offerer)));
    if (!isTaken || !draft.suitsWalker) return String(UNSURE);
    return this.write(draft, offerers.find(({ noSpace }) => noSpace)?.seen);
  }

  /** Words that tabrule adds, which are offered only if nothing else fits. */
  lastResorts(entries: readonly Entry[]): string {
    return listOf(...wordBlocks(entries, { isLastResort: true }).map((block) => this.add(block)));
  }

  /** Puts a source into the draft. False if only the program can say what it offers. */
  private take(draft: OfferDraft, source: Source, offerer: PlacedSource): boolean {
    const { outline } = source;
    if (outline.kind !== 'joined') draft.plain.push(source);
    if (draft.isDashedOnly && !mayOfferDashedWords(source)) return true;
    const hint = draft.isDashedOnly ? undefined : hintFor(source, offerer);
    if (hint !== undefined) draft.others.push(this.add({ kind: 'hint', text: hint }));

    switch (outline.kind) {
      case 'words':
        return draft.addWords(outline, offerer);
      case 'pattern':
        return true;
      case 'files':
        return this.takePaths(draft, outline, offerer);
      case 'provider':
        return this.takeProvider(draft, outline, offerer);
      case 'joined':
        if (!offerer.caseSensitive || !PLAIN_SEPARATOR.test(outline.separator)) return false;
        if (!draft.joined.has(source)) draft.joined.set(source, { outline, offerer });
        return true;
      case 'command':
        if (offerer.noSpace) return false;
        draft.others.push(this.add({ kind: 'command', words: 1, program: outline.program }));
        return true;
      default:
        return false;
    }
  }

  private takePaths(draft: OfferDraft, outline: PathsOutline, offerer: PlacedSource): boolean {
    const { from } = outline;
    if (typeof from === 'string') return false;
    draft.paths.push({ outline, label: labelOf(offerer) });
    if (from) draft.others.push(this.references.unlessGiven(referenceTo(from as Referable), offerer.scope));
    return true;
  }

  private takeProvider(
    draft: OfferDraft,
    { command, cacheId }: Extract<Outline, { kind: 'provider' }>,
    offerer: PlacedSource,
  ): boolean {
    if (command) {
      draft.outputs.set(command.map(textOfPart).join('\0'), { command, offerer });
      return true;
    }
    if (cacheId === undefined) return false;
    draft.cached.push(this.blocks.add(`cached ${cacheTag(cacheId)}\n${this.emptyWords(offerer)}`));
    return true;
  }

  /** `listTag` is given for the items of a list, under which the walker notes those that it has already. */
  private write(
    { words, seen, paths, outputs, joined, cached, others }: OfferDraft,
    listTag: number | undefined,
  ): string {
    const ofWords = wordBlocks(entriesOf(words)).map((block) => ({ ...block, seen: seen.get(block.like.label) }));
    const arePathsLastResort = paths.length > 0 && paths.every(({ outline }) => outline.isLastResort);
    return listOf(
      ...[...pathBlocks(paths, listTag), ...ofWords].map((block) => this.add(block)),
      ...Array.from(outputs.values(), ({ command, offerer }) => this.output(command, offerer)),
      ...cached,
      ...others,
      ...(arePathsLastResort ? [this.blocks.add(PATHS_ARE_LAST_RESORT)] : []),
      // They come last, since a shell lists paths only at the last place that it is told of.
      ...Array.from(joined, ([source, { outline, offerer }]) =>
        outline.keys ? this.pair(source, outline, offerer) : this.list(source, outline, offerer),
      ),
    );
  }

  /** A block at which the walker cuts the typed word, and goes on with the offers for the item at the cursor. */
  private list(whole: Source, { separator, parts: [item] }: JoinedOutline, offerer: PlacedSource): number {
    const seen = this.tags.of(whole);
    const count = item && !offerer.noSpace ? (itemsBeforeLast(item) ?? -1) : -1;
    const ofLastItem = count < 0 ? '-' : this.offersOfPart(item, { ...offerer, seen });
    const ofItem = this.offersOfPart(item, { ...offerer, seen, noSpace: true });
    return this.blocks.add(`list ${separator} ${ofItem} ${seen} ${count} ${ofLastItem}`);
  }

  /** A block at which the walker goes on with the keys, or with the offers for the key that has been typed. */
  private pair(whole: Source, outline: JoinedOutline, offerer: PlacedSource): number {
    const { separator, keys = [], parts, others } = outline;
    if (keys.some((key) => CONTROL.test(key))) return UNSURE;
    // Of the words that were seen whole, those with the typed key are noted again without it.
    const seen = offerer.seen && this.tags.of(whole);
    const lines = keys.map((key, at) => `\n${key}\t${this.offersOfPart(parts[at], { ...offerer, seen })}`);
    const ofKeys = this.offersOfPart(keysOf(outline), offerer);
    const ofOthers = this.offersOfPart(others, { ...offerer, seen });
    return this.blocks.add(
      `pair ${separator} ${ofKeys} ${seen ?? 0} ${offerer.seen ?? '-'} ${ofOthers}${lines.join('')}`,
    );
  }

  private offersOfPart(source: Source | undefined, place: Omit<PlacedSource, 'source'>): string {
    return source ? this.offersOf([{ ...place, source }]) : '-';
  }

  /** The blocks of the command's words, and then the first line of the block that its lines will make. */
  private output(command: readonly CommandPart[], offerer: PlacedSource): number {
    const words = this.references.commandWords(command, offerer.scope);
    return words === undefined ? UNSURE : this.blocks.add(`output ${words}\n${this.emptyWords(offerer)}`);
  }

  /** The first line of a block whose words the shell will fill in. */
  private emptyWords({ name: label = '', caseSensitive, seen, noSpace = false }: PlacedSource): string {
    const like = { prefixLength: 0, group: undefined, noSpace, keepOrder: false, caseSensitive, label };
    return this.format.block({ kind: 'words', like, entries: [], seen });
  }

  private add(block: Block): number {
    const isHard = ({ word }: Entry): boolean => CONTROL.test(word) || this.format.refuses?.(word) === true;
    return block.kind === 'words' && block.entries.some(isHard) ? UNSURE : this.blocks.add(this.format.block(block));
  }
}
