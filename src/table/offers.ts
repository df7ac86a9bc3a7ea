import { entriesOf, type Entry } from '../callback/answer.js';
import { type Block, pathBlocks, wordBlocks } from '../callback/blocks.js';
import { CONTROL } from '../callback/display.js';
import { cacheTag } from '../callback/cached-answers.js';
import type { PathsOffer, TypedOffer } from '../engine/completion.js';
import type { Scope } from '../engine/scope.js';
import { itemsBeforeLast, keysOf } from '../engine/segments.js';
import { asText, mainName, resolved, type ResolvedReference } from '../engine/variables.js';
import { hintFor, type Slot } from '../engine/expectations.js';
import { isVariableName } from '../grammar/names.js';
import type { Arg } from '../grammar/arg.js';
import { obstacleTo, type Option } from '../grammar/option.js';
import { namesReferredTo, type Referable, referenceTo } from '../grammar/references.js';
import { isHere } from '../grammar/paths-outline.js';
import { fixedCandidates, partsOf, wrappedBy } from '../grammar/source-facts.js';
import type { CommandPart, JoinedOutline, Reference, Source } from '../grammar/source.js';
import { textOfPart } from './fingerprint.js';
import { type Blocks, type TableFormat, UNSURE } from './table.js';

/** Stands in a list of offers for the options that can still be given. */
export const OPTIONS = 'o';

/** A source in its place. */
export interface PlacedSource extends Slot {
  readonly caseSensitive: boolean;
  readonly scope: Scope;
  /** The number under which the walker notes its words, if they are not offered twice. */
  readonly seen?: number | undefined;
  /** It is an item of a list that may go on. */
  readonly noSpace?: boolean | undefined;
}

/** A separator that no shell needs to have quoted. */
const PLAIN_SEPARATOR = /^[\w,.:=/@+%-]+$/;

/** The sources of all the parts, however deep. */
export function innermostSources(source: Source): readonly Source[] {
  return 'parts' in source.outline ? source.outline.parts.flatMap(innermostSources) : [source];
}

/** The sources that answer before any separator is typed. */
function sourcesBeforeSeparator(source: Source): readonly Source[] {
  return partsOf(source).flatMap((part) => {
    const { outline } = part;
    if (outline.kind !== 'joined') return part;
    return outline.keys ? keysOf(outline) : outline.parts.flatMap(sourcesBeforeSeparator);
  });
}

/** Whether a pair or a list would offer a word or paths that a neighbour offers too. The engine merges those. */
function overlaps(plain: readonly Source[], joined: readonly Source[]): boolean {
  const hasPaths = (sources: readonly Source[]): boolean => sources.some(({ outline }) => outline.kind === 'files');
  const fronts = [plain, ...joined.map(sourcesBeforeSeparator)];
  const words = fronts.flatMap((sources) => [...new Set(sources.flatMap(fixedCandidates).map(({ value }) => value))]);
  return (
    new Set(words).size < words.length ||
    fronts.filter(hasPaths).length > 1 ||
    joined.map(innermostSources).filter(hasPaths).length > 1
  );
}

/** Joins lists of offers. One that needs the program makes the whole need it. */
export function listOf(...offers: readonly (number | string)[]): string {
  const items = offers.flatMap((each) => String(each).split(',')).filter((item) => item !== '-');
  return items.includes(String(UNSURE)) ? String(UNSURE) : [...new Set(items)].join() || '-';
}

/** Writes what sources offer, as lists of the numbers of blocks. */
export class OfferCompiler {
  private readonly owners = new Map<object | string, number>();
  /** As they were before anything was loaded: the words of a later one may have gone by unnoted. */
  private readonly referenced = new Set([...namesReferredTo('command'), ...namesReferredTo('folder')]);

  constructor(
    private readonly blocks: Blocks,
    private readonly format: TableFormat,
  ) {}

  /** The number under which the walker notes the words of an argument or option, if a command takes them. */
  passedBy(owner: Arg | Option | undefined): number | undefined {
    const names = owner?.kind === 'option' ? [...owner.names, ...(owner.twinOf?.names ?? [])] : [owner?.name ?? ''];
    return owner && names.some((name) => this.referenced.has(name)) ? this.tagOf(mainName(owner)) : undefined;
  }

  /** The same, if it must leave any of them out later. */
  seenBy(owner: Arg | Option | undefined, { source, distinct }: Slot): number | undefined {
    const isListed = ({ outline }: Source): boolean =>
      outline.kind === 'provider'
        ? (outline.command ?? outline.cacheId) !== undefined
        : outline.kind === 'words' && outline.candidates.length > 0;
    return owner && distinct && innermostSources(source).some(isListed)
      ? (this.passedBy(owner) ?? this.tagOf(owner))
      : undefined;
  }

  private tagOf(owner: object | string): number {
    return this.owners.get(owner) ?? this.owners.set(owner, this.owners.size + 1).size;
  }

  /** What the engine would offer. With `keeps`, only such fixed words. */
  offersOf(offerers: readonly PlacedSource[], keeps?: (word: string) => boolean): string {
    const words: TypedOffer[] = [];
    const paths: Omit<PathsOffer, 'prefix'>[] = [];
    const others: number[] = [];
    const cached: number[] = [];
    const outputs = new Map<string, () => number>();
    const joined = new Map<Source, () => number>();
    const plain: Source[] = [];
    const seenBy = new Map<string, number | undefined>();
    for (const offerer of offerers.filter(({ hidden }) => !hidden)) {
      const { caseSensitive, name: label = 'commands', seen, noSpace } = offerer;
      for (const source of partsOf(offerer.source)) {
        const { outline } = source;
        if (outline.kind !== 'joined') plain.push(source);
        const hint = keeps ? undefined : hintFor(source, offerer);
        if (hint !== undefined) others.push(this.add({ kind: 'hint', text: hint }));
        if (outline.kind === 'words') {
          const wanted = outline.candidates.filter(({ value }) => keeps?.(value) ?? true);
          const candidates = noSpace ? wanted.map((it) => ({ ...it, noSpace })) : wanted;
          words.push({ typed: '', prefix: '', candidates, keepOrder: outline.keepOrder, caseSensitive, label });
          if (seenBy.has(label) && seenBy.get(label) !== seen) return String(UNSURE);
          seenBy.set(label, seen);
        } else if (
          (keeps && !('hasOptions' in outline) && wrappedBy(source) === undefined) ||
          outline.kind === 'pattern'
        ) {
          continue;
        } else if (outline.kind === 'files' && typeof outline.from !== 'string') {
          paths.push({ outline, label });
          if (outline.from) others.push(this.unlessGiven(referenceTo(outline.from as Referable), offerer.scope));
        } else if (outline.kind === 'joined' && caseSensitive && PLAIN_SEPARATOR.test(outline.separator)) {
          if (!joined.has(source)) joined.set(source, () => this.joined(source, outline, offerer));
        } else if (outline.kind === 'command' && !noSpace) {
          others.push(this.add({ kind: 'command', words: 1, program: outline.program }));
        } else if (outline.kind === 'provider' && outline.command) {
          const { command } = outline;
          outputs.set(command.map(textOfPart).join('\0'), () => this.output(command, offerer));
        } else if (outline.kind === 'provider' && outline.cacheId !== undefined) {
          cached.push(this.blocks.add(`cached ${cacheTag(outline.cacheId)}\n${this.emptyWords(offerer)}`));
        } else {
          return String(UNSURE);
        }
      }
    }
    // A shell would run commands one after the other, where the program runs them side by side.
    if (outputs.size > 1 || (joined.size > 0 && overlaps(plain, [...joined.keys()]))) return String(UNSURE);
    const listed = offerers.find(({ noSpace }) => noSpace)?.seen;
    const ofWords = wordBlocks(entriesOf(words)).map((block) => ({ ...block, seen: seenBy.get(block.like.label) }));
    return listOf(
      ...[...pathBlocks(paths, listed), ...ofWords].map((block) => this.add(block)),
      ...Array.from(outputs.values(), (write) => write()),
      ...cached,
      ...others,
      ...(paths.length && paths.every(({ outline }) => outline.isLastResort) ? [this.blocks.add('spare')] : []),
      // They come last, since a shell lists paths only at the last place that it is told of.
      ...Array.from(joined.values(), (write) => write()),
    );
  }

  /** A block at which the walker cuts the typed word, and goes on with the offers for the part at the cursor. */
  private joined(whole: Source, outline: JoinedOutline, offerer: PlacedSource): number {
    const { separator, keys, parts, others } = outline;
    const offers = (source: Source | undefined, changes: Partial<PlacedSource>): string =>
      source ? this.offersOf([{ ...offerer, source, ...changes }]) : '-';
    if (!keys) {
      const [item] = parts;
      const seen = this.tagOf(whole);
      const count = (offerer.noSpace ? undefined : item && itemsBeforeLast(item)) ?? -1;
      const last = offers(count < 0 ? undefined : item, { seen });
      return this.blocks.add(`list ${separator} ${offers(item, { seen, noSpace: true })} ${seen} ${count} ${last}`);
    }
    if (keys.some((key) => CONTROL.test(key))) return UNSURE;
    // Of the words that were seen whole, those with the typed key are noted again without it.
    const seen = offerer.seen && this.tagOf(whole);
    const lines = keys.map((key, at) => `\n${key}\t${offers(parts[at], { seen })}`);
    const fields = [offers(keysOf(outline), {}), seen ?? 0, offerer.seen ?? '-', offers(others, { seen })];
    return this.blocks.add(`pair ${separator} ${fields.join(' ')}${lines.join('')}`);
  }

  /** Words that tabrule adds, which are offered only if nothing else fits. */
  lastResorts(entries: readonly Entry[]): string {
    return listOf(...wordBlocks(entries, { isLastResort: true }).map((block) => this.add(block)));
  }

  private add(block: Block): number {
    const isHard = ({ word }: Entry): boolean => CONTROL.test(word) || this.format.refuses?.(word) === true;
    return block.kind === 'words' && block.entries.some(isHard) ? UNSURE : this.blocks.add(this.format.block(block));
  }

  /** The block of one word of a command: its text, or where the walker finds that. */
  private commandWord(word: string | Reference, scope: Scope, isInGroup: boolean): number {
    if (typeof word === 'string') return word.includes('\0') ? UNSURE : this.blocks.add(`=${word}`);
    const meant = resolved(word, scope);
    const { option, env } = meant;
    // A walker would read the variable whatever else is on the line.
    const hasRival =
      option &&
      obstacleTo(
        option,
        scope.options.filter((it) => it !== option && it.negates !== option),
      );
    if (env && (hasRival ?? (isInGroup && meant.isVariadic))) return UNSURE;
    const text = asText(meant.default);
    const hasSeveral = isInGroup && meant.isPlural && [meant.default].flat().length > 1;
    const needsProgram = meant.defaultFrom !== undefined || hasSeveral || CONTROL.test(text ?? '');
    return this.referenceBlock(word, meant, needsProgram ? '?' : text === undefined ? '-' : `=${text}`);
  }

  private referenceBlock(written: Reference, { name, env, preset }: ResolvedReference, defaultField: string): number {
    // A shell would evaluate anything else, and a framework or a file may say anything.
    if (env !== undefined && !isVariableName(env)) return UNSURE;
    if (!this.referenced.has(written.name) || preset !== undefined) return UNSURE;
    return this.blocks.add(`${this.tagOf(name)} ${env ?? '-'} ${defaultField}`);
  }

  /** Sends the line to the program if it names the folder in which paths start. */
  private unlessGiven(folder: Reference, scope: Scope): number {
    const meant = resolved(folder, scope);
    const word = isHere(asText(meant.default)) && !meant.defaultFrom ? this.referenceBlock(folder, meant, '-') : UNSURE;
    return word === UNSURE ? UNSURE : this.blocks.add(`unless ${word},`);
  }

  /** The blocks of the command's words, and then the first line of the block that its lines will make. */
  private output(command: readonly CommandPart[], offerer: PlacedSource): number {
    const { scope } = offerer;
    const groups = command.map((part) =>
      [part].flat().map((word) => this.commandWord(word, scope, Array.isArray(part))),
    );
    if (groups.flat().includes(UNSURE)) return UNSURE;
    const parts = groups.flatMap((words, at) =>
      words.length ? `${words.join()}${Array.isArray(command[at]) ? ',' : ''}` : [],
    );
    return this.blocks.add(`output ${parts.join(' ')}\n${this.emptyWords(offerer)}`);
  }

  /** The first line of a block whose words the shell will fill in. */
  private emptyWords({ name: label = '', caseSensitive, seen, noSpace = false }: PlacedSource): string {
    const like = { prefixLength: 0, group: undefined, noSpace, keepOrder: false, caseSensitive, label };
    return this.format.block({ kind: 'words', like, entries: [], seen });
  }
}
