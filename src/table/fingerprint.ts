import { asText } from '../engine/variables.js';
import type { Option } from '../grammar/option.js';
import { namesReferredTo, type Referable, referenceTo } from '../grammar/references.js';
import { isFallback, isRule, type RuleLike, type RuleSettings, SHAPE, type Token } from '../grammar/shape.js';
import type { CommandPart, Source } from '../grammar/source.js';
import { isAlternatives, isArg } from '../grammar/token.js';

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
  /** What only tables from script format 4 on depend on. */
  private readonly laterFacts: unknown[] = [];
  private optionCount = 0;
  /** Also the queue, so that rules are taken breadth first, as a table takes them. */
  private readonly seen = new Map<readonly RuleLike[], number>();

  constructor(root: RuleLike) {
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

  finish(): string {
    const first = this.hex;
    if (!this.laterFacts.length) return first;
    this.add(JSON.stringify(this.laterFacts));
    return first + this.hex;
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
        this.laterFacts.push([names[0], option.env, asText(option.default), Boolean(option.defaultFrom)]);
      if (negation) this.add(negation.names.join(), bits(negation.hidden));
      if (conflicts) this.tokens(conflicts);
      if (values.length === 0) return;
      for (const { source, name, optional, variadic, isGreedy } of values) {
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
    if (outline.kind === 'files' && typeof outline.from === 'object')
      this.laterFacts.push(textOfPart(referenceTo(outline.from as Referable)));
    if (outline.kind === 'provider') this.add(outline.command?.map(textOfPart).join('\0'));
    if (outline.kind === 'provider' && outline.cacheId) this.laterFacts.push(this.hex, outline.cacheId);
    if (outline.kind === 'command' && outline.program) this.add(outline.program);
    if (outline.kind === 'joined') this.add(outline.syntax);
    if ('parts' in outline) for (const part of outline.parts) this.source(part);
    if (outline.kind !== 'words') return;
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
      } else if (isArg(token)) {
        this.add(token.name);
        this.add(token.description);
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
 * Its first eight digits are all that a script before format 4 holds.
 */
export function fingerprintOf(root: RuleLike): string {
  return new Digest(root).finish();
}

/** The options whose change the fingerprint would not show. A table must leave them to the program. */
export function unwatchedOptions(root: RuleLike): Set<Option> {
  return new Set(new Digest(root).skipped.flat());
}
