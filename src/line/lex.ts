import { characterAt, type Dialect, matchAt } from './dialect.js';
import { type Mark, type Quote, Word } from './word.js';

/** The command that the end of a line is in. */
export interface Line {
  readonly text: string;
  /** Its finished words from its name on, without assignments and redirections. */
  readonly words: readonly Word[];
  /** The word at the end of the line. It is empty after a space. */
  readonly typed: Word;
  /** What the end of the line is, if not a word of the command. */
  readonly within: 'redirection' | 'comment' | undefined;
  /** The command stands in a substitution that is still open. */
  readonly nested: boolean;
}

export type Variables = (name: string) => string | undefined;

/** A command that is being read. Substitutions stack them. */
interface Frame {
  readonly start: number;
  readonly closer: string | undefined;
  words: Word[];
  word: Word | undefined;
  within: Line['within'];
}

function frameAt(start: number, closer?: string): Frame {
  return { start, closer, words: [], word: undefined, within: undefined };
}

class Lexer {
  private at = 0;
  private frame = frameAt(0);
  private readonly outer: Frame[] = [];

  constructor(
    private readonly text: string,
    private readonly dialect: Dialect,
    private readonly variables: Variables,
  ) {}

  read(): Line {
    const { text } = this;
    while (this.at < text.length) this.step(characterAt(text, this.at), this.frame.word?.quote ?? '');
    const { words, word = new Word(text.length), within } = this.frame;
    return { text, words, typed: word, within, nested: this.outer.length > 0 };
  }

  private step(character: string, quote: Quote): void {
    const { dialect } = this;
    const piece = dialect.piece?.(this.text, this.at, quote);
    if (piece) this.add(...piece);
    else if (character === '\\') this.readEscape(quote);
    else if (quote !== '' && quote.endsWith(character)) this.add(character, '', 'quoted', '');
    else if (quote.endsWith("'")) this.add(character, character, 'quoted');
    else if (/[\w/.:=,-]/.test(character) && (this.frame.word || !/\d/.test(character))) {
      this.add(character, character, quote ? 'quoted' : 'bare');
    } else if (quote === '' && (character === ' ' || character === '\t')) this.endWord(1);
    else if (quote === '' && character === this.frame.closer) this.closeSubstitution();
    else if (this.openSubstitution(quote ? dialect.substitution.quoted : dialect.substitution.bare)) return;
    else if (this.readVariable()) return;
    else if (quote) this.add(character, character, 'quoted');
    else this.readBare(character);
  }

  private see(pattern: RegExp): string | undefined {
    return matchAt(pattern, this.text, this.at)?.[0];
  }

  private add(raw: string, value: string, step: Mark['step'], quote?: Quote): void {
    (this.frame.word ??= new Word(this.at)).add(raw, value, step, quote);
    this.at += raw.length;
  }

  private addExpansion(raw: string, value: string, step: Mark['step']): void {
    this.add(raw, value, step);
    if (this.frame.word) this.frame.word.expands = true;
  }

  private readEscape(quote: Quote): void {
    const { text, at } = this;
    if (at + 1 === text.length) {
      // Half an escape means nothing yet. It gets no mark, so that a completion replaces it.
      (this.frame.word ??= new Word(at)).raw += '\\';
      this.at++;
      return;
    }
    const [length, value] = this.dialect.escape(text, at, quote);
    if (value === '' && !this.frame.word) this.at += length;
    else this.add(text.slice(at, at + length), value, 'quoted');
  }

  private openSubstitution(opener: RegExp): boolean {
    const opening = this.see(opener);
    if (opening === undefined) return false;
    this.outer.push(this.frame);
    this.frame = frameAt(this.at, opening === '`' ? '`' : ')');
    this.at += opening.length;
    return true;
  }

  /** A substitution is never run. Its text stands in for its result. */
  private closeSubstitution(): void {
    const raw = this.text.slice(this.frame.start, this.at + 1);
    this.at = this.frame.start;
    this.frame = this.outer.pop() ?? this.frame;
    this.addExpansion(raw, raw, 'quoted');
  }

  private readVariable(): boolean {
    const found = matchAt(this.dialect.variable, this.text, this.at);
    if (!found) return false;
    const [raw, name = found[2]] = found;
    const isUnfinished = this.at + raw.length === this.text.length && !raw.endsWith('}');
    const value = name === undefined || isUnfinished ? undefined : this.variables(name);
    this.addExpansion(raw, value ?? raw, value === undefined ? 'quoted' : 'variable');
    return true;
  }

  private readBare(character: string): void {
    const { dialect, frame } = this;
    const quote = this.see(dialect.openingQuote);
    const redirection = this.see(dialect.redirection);
    const comment = frame.word ? undefined : this.see(dialect.comment);
    if (quote !== undefined) {
      this.add(quote, '', 'quoted', quote as Quote);
    } else if (redirection !== undefined) {
      this.endWord(redirection.length);
      frame.within = 'redirection';
    } else if (this.see(dialect.separator) !== undefined) {
      this.endWord(1);
      frame.words = [];
      frame.within = undefined;
    } else if (comment !== undefined) {
      this.at += comment.length;
      frame.within = 'comment';
    } else if (character === '~' ? !frame.word : dialect.wildcards.includes(character)) {
      this.addExpansion(character, character, 'bare');
    } else {
      this.add(character, character, 'bare');
    }
  }

  private endWord(skipped: number): void {
    const { frame } = this;
    const { word } = frame;
    this.at += skipped;
    if (!word) return;
    const isPreamble = !frame.words.length && matchAt(this.dialect.preamble, word.raw, 0) !== null;
    if (frame.within === undefined && !isPreamble) frame.words.push(word);
    frame.word = frame.within = undefined;
  }
}

/** Reads a line that ends at the cursor. Nothing in it is run, and only known variables are expanded. */
export function lex(text: string, dialect: Dialect, variables: Variables = () => undefined): Line {
  return new Lexer(text, dialect, variables).read();
}
