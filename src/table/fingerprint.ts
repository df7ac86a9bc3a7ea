import { asText } from '../engine/variables.js';
import type { Option } from '../grammar/option.js';
import { namesReferredTo, type Referable, referenceTo } from '../grammar/references.js';
import {
  isFallback,
  isRule,
  type RuleLike,
  type RuleSettings,
  SHAPE,
  type Shape,
  type Token,
} from '../grammar/shape.js';
import type { CommandPart, Reference, Source } from '../grammar/source.js';
import { isAlternatives, isArg } from '../grammar/token.js';
import { SCRIPT_FORMAT } from '../system/script-call.js';

/** A table has room for about so many options, and so the digest need look no closer at the rest. */
const MOST_OPTIONS = 2500;

/** Where more options than these are hidden, the table leaves them to the program. */
export const MOST_HIDDEN = 300;

/** Whether a table can do without an option: it is never offered, and has no letter that could stand in a cluster. */
export function isDispensable({ hidden, lastResort, isCommand, names }: Option): boolean {
  return hidden === true && !lastResort && !isCommand && names.every((name) => name.startsWith('--'));
}

const FOR_COMMANDS = namesReferredTo('command');
const FOR_FOLDERS = namesReferredTo('folder');

function isAmong(names: readonly string[], set: ReadonlySet<string>): boolean {
  return set.size > 0 && names.some((name) => set.has(name));
}

/** FNV-1a over a definition. It runs at every callback, so it allocates as little as it can. */
class Digest {
  private readonly state = Int32Array.of(0x811c9dc5);
  /** The lists of options that were only counted. */
  readonly skipped: (readonly Option[])[] = [];
  /** Saved scripts hold the fingerprints of their formats, so what `add` is given must stay as it is. More goes here. */
  private readonly notes: unknown[] = [];
  /** What format 4 had in place of those. */
  private readonly notesOfFormat4: unknown[] = [];
  private optionCount = 0;
  /** Also the queue, so that rules are taken breadth first, as a table takes them. */
  private readonly seen = new Map<readonly RuleLike[], number>();

  constructor(
    root: RuleLike,
    private readonly format: number,
  ) {
    this.rule(root);
    for (const rules of this.seen.keys()) {
      rules.forEach((rule) => {
        this.rule(rule);
      });
    }
  }

  private get hex(): string {
    return ((this.state[0] ?? 0) >>> 0).toString(16).padStart(8, '0');
  }

  finish(more: unknown): string {
    const { hex: first, format, notesOfFormat4 } = this;
    if (format < 4 || (format === 4 && !notesOfFormat4.length)) return first;
    this.add(JSON.stringify(format === 4 ? notesOfFormat4 : [this.notes, more]));
    return first + this.hex;
  }

  /** Notes facts, with the place where they stand, unless none is set. */
  private note(...facts: unknown[]): void {
    if (facts.some(Boolean)) this.notes.push(this.state[0], facts);
  }

  /** Adds a text, and a number that sets it off from the next. */
  private add(text = '', mark = 0): void {
    let state = this.state[0] ?? 0;
    for (let at = 0; at < text.length; at++) state = Math.imul(state ^ text.charCodeAt(at), 0x01000193);
    this.state[0] = Math.imul(state ^ (0x10000 + mark), 0x01000193);
  }

  private rule(rule: RuleLike): void {
    const shape = rule[SHAPE]();
    this.add(shape.kind, bits(rule.prefix, 'caseSensitive' in shape && shape.caseSensitive === false));
    this.noteShape(shape);
    if ('settings' in shape && shape.settings) this.settings(shape.settings);
    if (shape.kind === 'tokens') this.tokens(shape.tokens);
    if (isFallback(shape)) this.add('fallback');
    if (shape.kind === 'strings') this.tokens(shape.strings);
    if (shape.kind === 'deferred') this.add(shape.digest);
    if (shape.kind === 'under') this.rule(shape.predicate);
    if (shape.kind === 'rules') this.options(shape.options ?? []);
    if (!('rules' in shape)) return;
    const earlier = this.seen.get(shape.rules);
    this.add('', earlier ?? -shape.rules.length - 1);
    if (earlier === undefined) this.seen.set(shape.rules, this.seen.size);
  }

  private noteShape(shape: Shape): void {
    if (shape.kind === 'tokens') this.note(shape.delimiter, shape.caseSensitive, shape.passesOn);
    else if (shape.kind === 'rules')
      this.note(shape.delimiter, shape.caseSensitive, shape.optionSyntax, shape.reserved);
    else if (shape.kind === 'strings') this.note(shape.caseSensitive);
    else if (shape.kind === 'choice') this.note(shape.guards?.length);
    else if (shape.kind === 'opaque') this.note(shape.complete !== undefined);
    else if (shape.kind === 'deferred' && this.format > 4) this.note(shape.volatile, shape.finerDigest?.());
  }

  private settings({ description, aliases, hidden, group, options }: RuleSettings): void {
    this.add(description, bits(hidden));
    this.add(group);
    if (aliases) this.tokens(aliases);
    if (options) this.options(options);
  }

  private options(all: readonly Option[]): void {
    this.add('', all.length);
    const isCrowded = all.length > MOST_HIDDEN && all.filter(isDispensable).length > MOST_HIDDEN;
    const options = isCrowded ? all.filter((option) => !isDispensable(option)) : all;
    this.optionCount += options.length;
    if (this.optionCount > MOST_OPTIONS) {
      this.skipped.push(options);
      return;
    }
    options.forEach((option) => {
      const { names, description, repeatable, hidden, local, separator, conflicts, negation, values } = option;
      this.add(names.length > 1 ? names.join() : names[0]);
      this.add(description, bits(repeatable, hidden, local, separator !== undefined));
      if (option.standsApart ?? option.takesBoolean) this.add('', bits(option.standsApart, option.takesBoolean));
      if (isAmong(names, FOR_COMMANDS)) this.add([option.env, asText(option.default)].join());
      if (isAmong(names, FOR_FOLDERS) || (isAmong(names, FOR_COMMANDS) && option.defaultFrom))
        this.notesOfFormat4.push([names[0], option.env, asText(option.default), Boolean(option.defaultFrom)]);
      this.note(
        option.isOverridable,
        option.lastResort,
        option.isCommand,
        option.takesBoolean,
        separator,
        option.twinOf?.names[0],
      );
      if (isAmong(names, FOR_COMMANDS) || isAmong(names, FOR_FOLDERS))
        this.note(factsOf(referenceTo(option)), option.preset !== undefined, option.isTuple);
      if (negation) this.add(negation.names.join(), bits(negation.hidden));
      if (conflicts) this.tokens(conflicts);
      if (values.length === 0) return;
      for (const { source, name, optional, variadic, isGreedy, detached } of values) {
        if (detached) this.note('detached');
        this.add(name);
        this.source(source, bits(optional, variadic, isGreedy));
      }
    });
  }

  private source({ outline }: Source, mark = 0): void {
    this.add(outline.kind, mark);
    if (outline.kind === 'pattern')
      this.add(String(outline.regex) + (outline.range ? JSON.stringify(outline.range) : ''));
    if (outline.kind === 'files')
      this.add(
        outline.patterns.join(),
        bits(outline.directoriesOnly, outline.from !== undefined, outline.isLastResort),
      );
    if (outline.kind === 'files' && typeof outline.from === 'object') {
      const folder = referenceTo(outline.from as Referable);
      this.notesOfFormat4.push(textOfPart(folder));
      this.note(factsOf(folder));
    }
    if (outline.kind === 'provider') {
      const { command, cacheId, cacheIdOfFormat4, hasOptions } = outline;
      this.add(command?.map(textOfPart).join('\0'));
      if (cacheIdOfFormat4) this.notesOfFormat4.push(this.hex, cacheIdOfFormat4);
      this.note(
        cacheId,
        hasOptions,
        command?.flat().map((word) => typeof word !== 'string' && factsOf(word)),
      );
    }
    if (outline.kind === 'joined') this.note(outline.separator, outline.keys);
    if (outline.kind === 'command' && outline.program) this.add(outline.program);
    if (outline.kind === 'joined') this.add(outline.syntax);
    if ('parts' in outline) for (const part of outline.parts) this.source(part);
    if (outline.kind !== 'words') return;
    if (!outline.candidates.length) this.note(outline.closed);
    for (const { value, description, group, noSpace } of outline.candidates) {
      this.add(value, bits(noSpace, outline.closed, outline.keepOrder));
      this.add(description);
      this.add(group);
    }
  }

  private tokens(tokens: readonly Token[]): void {
    this.add('', tokens.length);
    tokens.forEach((token) => {
      if (typeof token === 'string' || token instanceof RegExp) {
        this.add(String(token));
        if (token instanceof RegExp) this.note('regex');
      } else if (isArg(token)) {
        this.add(token.name);
        this.add(token.description);
        if (token.except?.size) this.note([...token.except]);
        this.source(token.source);
      } else if (isRule(token)) {
        this.rule(token);
      } else {
        this.add(isAlternatives(token) ? '|' : token.kind);
        this.tokens(isAlternatives(token) ? token : token.tokens);
      }
    });
  }
}

function factsOf(reference: Reference): unknown[] {
  return [textOfPart(reference), [reference.default].flat().length, reference.defaultFrom !== undefined];
}

export function textOfPart(part: CommandPart): string {
  if (typeof part === 'string') return part;
  return 'name' in part
    ? `<${part.name} ${part.env ?? ''} ${asText(part.default) ?? ''}>`
    : `[${part.map(textOfPart).join('\0')}]`;
}

function bits(first?: boolean, second?: boolean, third?: boolean, fourth?: boolean): number {
  return (first ? 1 : 0) + (second ? 2 : 0) + (third ? 4 : 0) + (fourth ? 8 : 0);
}

/**
 * A digest of all in a definition that a compiled table depends on, as far as it can be seen without loading anything.
 * It is the one that a script of this format holds. `more` is whatever else the table shows.
 */
export function fingerprintOf(root: RuleLike, format = SCRIPT_FORMAT, more?: unknown): string {
  return new Digest(root, format).finish(more);
}

/** The options whose change the fingerprint would not show. A table must leave them to the program. */
export function unwatchedOptions(root: RuleLike): Set<Option> {
  return new Set(new Digest(root, SCRIPT_FORMAT).skipped.flat());
}
