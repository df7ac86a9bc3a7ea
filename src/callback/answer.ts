import type { CacheSession } from '../cache/session.js';
import { Cursor } from '../engine/cursor.js';
import type { Completion, PathsOffer, TypedOffer } from '../engine/completion-result.js';
import type { GatherSettings } from '../engine/gather-settings.js';
import { gather } from '../engine/gather.js';
import { link } from '../engine/link.js';
import type { Scope } from '../engine/scope.js';
import { PREFILTER_THRESHOLD, looseMatcher } from '../engine/prefilter.js';
import type { RuleLike } from '../grammar/shape.js';
import { startsAs } from '../grammar/letter-case.js';
import type { DescribedCandidate } from '../grammar/source.js';
import type { Line } from '../line/lex.js';
import type { Word } from '../line/word.js';
import { expandTilde } from '../system/home.js';
import { FileSource } from '../values/files.js';

export interface Entry {
  /** The word that the program would receive. */
  readonly word: string;
  /** How much of `word` was already there, such as `src/` or `--env=`. Listings leave it out. */
  readonly prefixLength: number;
  readonly description: string | undefined;
  readonly group: string | undefined;
  readonly noSpace: boolean;
  readonly keepOrder: boolean;
  readonly caseSensitive: boolean;
  /** What it is: `commands`, `options`, or the name of an argument or of an option's value. */
  readonly label: string;
  readonly isPath?: boolean | undefined;
}

/** What the engine has for a line, in no shell's terms. */
export interface Answer {
  readonly line: Line;
  /** Without repeats, and not yet filtered by what has been typed: shells match in their own ways. */
  readonly entries: readonly Entry[];
  /** Where the shell is to list paths by itself, if it said that it would. */
  readonly paths: readonly PathsOffer[];
  readonly hints: readonly string[];
  readonly errors: readonly unknown[];
  /** The words of another command's line, the typed one included, which the shell is to complete. */
  readonly command?: readonly Word[] | undefined;
  /** The program that those words are for, if the first of them is not its name. */
  readonly wrapped?: string | undefined;
  /** The entries are tabrule's own words, which give way to any path that fits. */
  readonly isLastResort?: boolean | undefined;
  /** The scopes in which the typed word could be the name of an option. */
  readonly optionScopes?: readonly Scope[] | undefined;
  /** It holds as more of the word is typed, up to one of these characters. Undefined if it holds for this word alone. */
  readonly stops?: string | undefined;
  /** What its `cached` providers have said. */
  readonly cache?: CacheSession | undefined;
  /** Entries that do not resemble the typed word have been left out. */
  readonly isNarrowed?: boolean | undefined;
}

export interface Grammar {
  readonly name: string;
  readonly root: RuleLike;
  /** The commands that tabrule adds. Each can only be the first word. */
  readonly extras?: RuleLike | undefined;
  /** Options that tabrule adds wherever the program reads options and has none of that name. */
  readonly addedOptions?: readonly DescribedCandidate[] | undefined;
}

/** All that `extras` can start with. After any other word they need not be loaded. */
export const ADDED_WORDS = ['completion', 'help'];

/** The labels of fixed words, and of the same words after `help`. */
const COMMAND_LABELS = ['commands', 'command'];

export function fits(entry: Entry, typed: string, ignoreCase = false): boolean {
  return startsAs(entry.word, typed, entry.caseSensitive && !ignoreCase);
}

function prefiltered(offer: TypedOffer): TypedOffer {
  const { candidates, typed, prefix } = offer;
  if (candidates.length <= PREFILTER_THRESHOLD) return offer;
  const resembles = looseMatcher(typed.slice(prefix.length));
  return { ...offer, candidates: candidates.filter(({ value }) => resembles(value)) };
}

/** What to say of a word with which several commands start. */
function jointDescription(descriptions: Iterable<string>): string {
  return [...descriptions]
    .map((text, at, all) => (at < all.length - 1 ? text.replace(/\.?\s*$/, '') : text))
    .join('; ');
}

/** Each word once. A value has the first description that it is given, and a command all of them, if `joins`. */
export function entriesOf(offers: readonly TypedOffer[], joins = true): Entry[] {
  const entries: Entry[] = [];
  const shared = new Map<Entry, Set<string>>();
  const places = new Map<string, number>();
  for (const { prefix, candidates, keepOrder = false, caseSensitive, label, arePaths: isPath } of offers) {
    candidates.forEach(({ value, description, group, noSpace = false }) => {
      const word = prefix + value;
      // No shell can pass on a NUL or half of a surrogate pair, and an empty word would be no completion.
      if (word === '' || word.includes('\0') || !word.isWellFormed()) return;
      const at = places.get(word) ?? entries.length;
      const earlier = entries[at];
      if (earlier?.description && description && joins && COMMAND_LABELS.includes(label) && earlier.label === label) {
        shared.set(earlier, (shared.get(earlier) ?? new Set([earlier.description])).add(description));
      }
      if (!earlier) places.set(word, at);
      else if (earlier.description || !description) return;
      entries[at] = {
        word,
        prefixLength: prefix.length,
        description,
        group,
        noSpace,
        keepOrder,
        caseSensitive,
        label,
        isPath,
      };
    });
  }
  if (!shared.size) return entries;
  return entries.map((entry) => {
    const descriptions = shared.get(entry);
    return descriptions ? { ...entry, description: jointDescription(descriptions) } : entry;
  });
}

/** Completes the last of a command's arguments. */
export async function answerArguments(
  root: RuleLike,
  line: Line,
  words: readonly Word[],
  around: GatherSettings,
): Promise<Answer> {
  const earlier = words.map(({ raw, value }) => (raw.startsWith('~') ? expandTilde(value) : value));
  const unexpanded = words.flatMap(({ expands }, at) => (expands ? at : []));
  // A word that tabrule adds is not let pass as a value.
  const isAtShell = !ADDED_WORDS.includes(earlier[0] ?? '');
  const completionBy = (takesAtFaceValue: boolean): Promise<Completion> =>
    gather(
      link(root, true),
      Cursor.atLine([...earlier, line.typed.value], unexpanded, takesAtFaceValue, isAtShell),
      around,
    );
  // A table knows no variable's value. So the engine looks at one only where the table has nothing to offer.
  let completion = await completionBy(false);
  if (!completion.isAlive && unexpanded.length) completion = await completionBy(true);

  const { offers, paths, hints, errors, commandWords, wrapped, optionScopes } = completion;
  const command = commandWords === undefined ? undefined : [...words, line.typed].slice(-commandWords);
  // Only a snapshot says whether it wants fixed words alone. Stored ones hold the first description, and must still pass.
  const isSnapshot = around.isFixedOnly !== undefined;
  const entries = entriesOf(offers.map(prefiltered), !isSnapshot);
  const stops = stopsFor(line.typed.value, completion.stops);
  const isNarrowed = completion.isNarrowed || offers.some(({ candidates }) => candidates.length > PREFILTER_THRESHOLD);
  const reuse = { stops, isNarrowed };
  return { line, entries, paths, hints: [...new Set(hints)], errors, command, wrapped, optionScopes, ...reuse };
}

/** More of an option's word can make it a cluster, or start its value. A dollar sign can start a variable. */
function stopsFor(typed: string, own: string | undefined): string | undefined {
  if (own === undefined || /^-(?!-)/.test(typed)) return undefined;
  return `${own}$${typed.startsWith('-') && !typed.includes('=') ? '=' : ''}`;
}

/** Completes a shell's line, whose first word is the program. */
export async function answerLine(grammar: Grammar, line: Line, around: GatherSettings): Promise<Answer> {
  const { name, root } = grammar;
  const nothing = { line, entries: [], paths: [], hints: [], errors: [] };
  const typed = line.typed.value;
  if (line.within === 'redirection') {
    const offer = new FileSource([], false).offer(typed, { cwd: around.cwd ?? '.' });
    return {
      ...nothing,
      entries: entriesOf([{ ...offer, typed, caseSensitive: true, label: 'file', arePaths: true }]),
    };
  }
  const [program, ...words] = line.words;
  if (!program || line.within === 'comment') return nothing;
  if (line.nested && program.value.split('/').at(-1) !== name) return nothing;

  const answer = await answerArguments(root, line, words, around);
  if (answer.command || answer.entries.some((entry) => fits(entry, typed, true))) return answer;
  const added = (await addedEntries(grammar, answer, words, around)).filter((entry) => fits(entry, typed));
  return added.length ? { ...answer, entries: added, hints: [], isLastResort: true, isNarrowed: true } : answer;
}

/** Whether nothing fits, though a provider whose answer came from the cache might now have something. */
export function mayBeOutdated({ cache, entries, line }: Answer): boolean {
  const hasRecalled = cache?.answers.some(({ isRecalled }) => isRecalled) ?? false;
  return hasRecalled && !entries.some((entry) => fits(entry, line.typed.value, true));
}

/** The words that tabrule adds to a program. They are offered only where nothing of the program's own fits. */
async function addedEntries(
  { extras, addedOptions = [] }: Grammar,
  own: Answer,
  words: readonly Word[],
  around: GatherSettings,
): Promise<readonly Entry[]> {
  const { line, optionScopes = [] } = own;
  const typed = line.typed.value;
  const isInCommand =
    extras !== undefined && (words.length ? ADDED_WORDS.includes(words[0]?.value ?? '') : /^[^-]/.test(typed));
  const command = isInCommand
    ? await answerArguments(extras, line, words, { ...around, watcher: undefined })
    : undefined;
  const mayStand = ({ value }: DescribedCandidate): boolean =>
    optionScopes.some(({ byName }) => !byName.has(value)) ||
    (value === '--help' && Boolean(command?.optionScopes?.length));
  const candidates = typed.startsWith('-') ? addedOptions.filter(mayStand) : [];
  return [
    ...(command?.entries ?? []),
    ...entriesOf([{ typed, prefix: '', candidates, caseSensitive: true, label: 'options' }]),
  ];
}
