import { describeCandidates, toSource, WordSource } from '../grammar/plain-sources.js';
import { type RuleLike, type RuleSettings, SHAPE, type Token } from '../grammar/shape.js';
import { type Offer, type Outline, type Reading, Source } from '../grammar/source.js';
import { isAlternatives, isArg, isFixed, isGroup } from '../grammar/token.js';
import { Fork, type Node, type Place } from './graph.js';

/** A user's rule that stands for one word. */
class RuleSource extends Source<string> {
  readonly outline: Outline = { kind: 'rule' };

  constructor(private readonly rule: RuleLike) {
    super();
  }

  read(word: string, { metadata }: Reading): string | undefined {
    return this.rule.match({ path: [word], metadata }) ? word : undefined;
  }

  override async offer(word: string): Promise<Offer> {
    return { prefix: '', candidates: describeCandidates(await this.rule.complete(word)) };
  }
}

/** Links a pattern. Its options are valid after its first word if that is fixed, and from its start if not. */
export function linkTokens(
  tokens: readonly Token[],
  settings: RuleSettings | undefined,
  place: Place,
  finish: (place: Place) => Node,
): Node {
  const labelled = tokens.findIndex(isFixed);
  const from = (index: number, here: Place): Node => {
    const token = tokens[index];
    if (token === undefined) return finish(here);
    const next = new Fork(() => {
      const isCommand = index === 0 && labelled === 0;
      return [from(index + 1, isCommand ? { ...here, scope: here.scope.below().with(settings?.options) } : here)];
    });
    return linkToken(token, here, next, false, index === labelled ? settings : undefined);
  };
  return from(0, labelled === 0 ? place : { ...place, scope: place.scope.with(settings?.options) });
}

function linkSequence(tokens: readonly Token[], place: Place, last: Node, repeated: boolean): Node {
  // Each step is a fork, since forks are where a walk notices that it has been there before.
  return tokens.reduceRight<Node>((next, token) => new Fork(() => [linkToken(token, place, next, repeated)]), last);
}

function linkToken(token: Token, place: Place, next: Node, repeated: boolean, label?: RuleSettings): Node {
  if (typeof token === 'string') return linkWords([token], place, next, label);
  if (token instanceof RegExp) return { kind: 'word', place, source: toSource(token, 'token'), next };
  if (isArg(token))
    return { kind: 'word', place, source: token.source, arg: token, except: token.except, repeated, next };
  if (isAlternatives(token)) {
    if (token.every((each) => typeof each === 'string')) return linkWords(token, place, next, label);
    return new Fork(() => token.map((each) => linkToken(each, place, next, repeated, label)));
  }
  if (isGroup(token)) {
    if (token.kind === 'optional') return new Fork(() => [linkSequence(token.tokens, place, next, repeated), next]);
    const body: Node = linkSequence(token.tokens, place, new Fork(() => [body, next]), true);
    return body;
  }

  const shape = token[SHAPE]();
  if (shape.kind === 'strings') {
    return linkWords(shape.strings, { ...place, caseSensitive: shape.caseSensitive ?? place.caseSensitive }, next);
  }
  if (shape.kind === 'choice' && !shape.guards) return linkToken(shape.rules, place, next, repeated);
  return { kind: 'word', place, source: new RuleSource(token), next };
}

function linkWords(words: readonly string[], place: Place, next: Node, label: RuleSettings = {}): Node {
  const { description, group, aliases, hidden } = label;
  const candidates = (aliases ? [...words, ...aliases] : words).map((value) => ({ value, description, group }));
  return { kind: 'word', place, source: new WordSource(candidates, true), hidden, next };
}
