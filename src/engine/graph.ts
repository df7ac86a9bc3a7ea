import type { Arg } from '../grammar/arg.js';
import { takesDashes } from '../grammar/plain-sources.js';
import type { Opaque, RuleLike, Shape } from '../grammar/shape.js';
import type { Source } from '../grammar/source.js';
import type { Cursor } from './cursor.js';
import type { Scope } from './scope.js';

/** One use of a rule in a definition. The same rule can stand in several places. */
export interface Site {
  readonly rule: RuleLike;
  readonly shape: Shape;
  /** The prefix that it stands under. */
  readonly parent: Site | undefined;
  readonly isPrefix: boolean;
}

/** What holds at a node that reads from the path. */
export interface Place {
  readonly site: Site;
  readonly scope: Scope;
  readonly delimiter: string;
  readonly caseSensitive: boolean;
  /** What is read here becomes a positional capture. */
  readonly captures: boolean;
}

/** Reads nothing and leads on to its branches, the preferred one first. They are made when first needed. */
export class Fork {
  readonly kind = 'fork';
  private made: readonly Node[] | undefined;

  /**
   * `narrow` gives the branches that could take a word, or complete it if it is being typed, without making the others.
   * It gives undefined if all are wanted.
   */
  constructor(
    private readonly make: () => readonly Node[],
    readonly narrow?: (word: string, isTyped: boolean) => readonly Node[] | undefined,
  ) {}

  get branches(): readonly Node[] {
    return (this.made ??= this.make());
  }
}

export interface WordNode {
  readonly kind: 'word';
  readonly place: Place;
  readonly source: Source;
  readonly arg?: Arg;
  /** Words that it leaves to the commands beside it. */
  readonly except?: ReadonlySet<string> | undefined;
  readonly repeated?: boolean;
  readonly hidden?: boolean | undefined;
  readonly next: Node;
}

/** Hands the rest of the path to code. */
export interface TextNode {
  readonly kind: 'text';
  readonly place: Place;
  readonly matcher: Opaque;
  readonly isPrefix: boolean;
  readonly next: Node;
}

export interface EndNode {
  readonly kind: 'end';
  readonly place: Place;
  /** Words may be left over. */
  readonly open: boolean;
}

export interface DeferredNode {
  readonly kind: 'deferred';
  readonly volatile: boolean;
  /** Sets `next`. */
  readonly load: () => Promise<void>;
  next?: Node;
}

/** A definition as a nondeterministic automaton over words. */
export type Node =
  | Fork
  | WordNode
  | TextNode
  | EndNode
  | DeferredNode
  | { readonly kind: 'guard'; readonly allows: (cursor: Cursor) => boolean; readonly next: Node }
  | { readonly kind: 'descend'; readonly place: Place; readonly next: Node };

export function passesOn({ shape }: Site): 'always' | 'if followed' | undefined {
  return shape.kind === 'tokens' ? shape.passesOn : undefined;
}

/** The prefixes above a site, and then the site. */
export function wayTo(site: Site | undefined): Site[] {
  return site ? [...wayTo(site.parent), site] : [];
}

/** Whether the node reads a value, and not a fixed word of the grammar. */
export function takesValue({ arg, source }: WordNode): boolean {
  return arg !== undefined || source.outline.kind !== 'words';
}

/** Such a node says what follows `--`. It does not make the user expect a word, so options are listed beside it. */
export function isHiddenDashes({ hidden, source }: Pick<WordNode, 'hidden' | 'source'>): boolean {
  return hidden === true && takesDashes(source);
}

/** A regex or a predicate for a whole path, with no words and no options to offer. A TAB minds it only as a last resort. */
export function offersNothing({ matcher, isPrefix, place: { site } }: TextNode): boolean {
  const hasOptions = 'settings' in site.shape && Boolean(site.shape.settings?.options?.length);
  return !matcher.complete && !isPrefix && !hasOptions;
}

/** Whether a node would read this word, on a path with no metadata. */
export function takes({ source, place: { caseSensitive } }: WordNode, word: string): boolean {
  return source.read(word, { caseSensitive, metadata: {} }) !== undefined;
}
