import { CONTROL } from '../callback/display.js';
import type { Scope } from '../engine/scope.js';
import { asText, resolved, type ResolvedReference } from '../engine/variables.js';
import { isVariableName } from '../grammar/names.js';
import { obstacleTo } from '../grammar/option.js';
import { isHere } from '../grammar/paths-outline.js';
import type { CommandPart, Reference } from '../grammar/source.js';
import { type Blocks, UNSURE } from './table.js';
import type { Tags } from './tags.js';

/** Where a word of a command stands. */
interface WordPlace {
  readonly scope: Scope;
  /** Its group stands once for each value. */
  readonly isInGroup: boolean;
}

/** Writes the blocks by which a walker finds the value of an option or argument, for a command or a folder. */
export class ReferenceCompiler {
  constructor(
    private readonly blocks: Blocks,
    private readonly tags: Tags,
  ) {}

  /** The blocks of a command's words, as an `output` block lists them. Undefined if one needs the program. */
  commandWords(command: readonly CommandPart[], scope: Scope): string | undefined {
    const parts = command.map((part) => {
      const isInGroup = Array.isArray(part);
      return { isInGroup, words: [part].flat().map((word) => this.commandWord(word, { scope, isInGroup })) };
    });
    if (parts.some(({ words }) => words.includes(UNSURE))) return undefined;
    return parts
      .filter(({ words }) => words.length > 0)
      .map(({ words, isInGroup }) => words.join() + (isInGroup ? ',' : ''))
      .join(' ');
  }

  /** Sends the line to the program if it names the folder in which paths start. */
  unlessGiven(folder: Reference, scope: Scope): number {
    const meant = resolved(folder, scope);
    if (!isHere(asText(meant.default)) || meant.defaultFrom) return UNSURE;
    const word = this.referenceBlock(folder, meant, '-');
    return word === UNSURE ? UNSURE : this.blocks.add(`unless ${word},`);
  }

  /** The block of one word of a command: its text, or where the walker finds that. */
  private commandWord(word: string | Reference, place: WordPlace): number {
    if (typeof word === 'string') return word.includes('\0') ? UNSURE : this.blocks.add(`=${word}`);
    const meant = resolved(word, place.scope);
    if (meant.env && wouldMisreadVariable(meant, place)) return UNSURE;
    return this.referenceBlock(word, meant, defaultFieldOf(meant, place));
  }

  private referenceBlock(written: Reference, { name, env, preset }: ResolvedReference, defaultField: string): number {
    // A shell would evaluate anything else, and a framework or a file may say anything.
    if (env !== undefined && !isVariableName(env)) return UNSURE;
    if (!this.tags.isReferenced(written.name) || preset !== undefined) return UNSURE;
    return this.blocks.add(`${this.tags.of(name)} ${env ?? '-'} ${defaultField}`);
  }
}

/** A walker reads a variable as one value, and whatever else is on the line. */
function wouldMisreadVariable({ option, isVariadic }: ResolvedReference, { scope, isInGroup }: WordPlace): boolean {
  if (isInGroup && isVariadic) return true;
  const others = scope.options.filter((it) => it !== option && it.negates !== option);
  return option !== undefined && obstacleTo(option, others) !== undefined;
}

/** `=TEXT` is the default, `-` says that there is none, and `?` that only the program knows it. */
function defaultFieldOf(meant: ResolvedReference, { isInGroup }: WordPlace): string {
  const text = asText(meant.default);
  const hasSeveral = isInGroup && meant.isPlural && [meant.default].flat().length > 1;
  if (meant.defaultFrom !== undefined || hasSeveral || CONTROL.test(text ?? '')) return '?';
  return text === undefined ? '-' : `=${text}`;
}
