import { obstacleTo, type Option } from '../grammar/option.js';
import type { Place } from './graph.js';
import { chained, oldestFirst, type Parsed, readGiven } from './parsed.js';
import { looksLikeOption, optionsIn, type OptionUse } from './scope.js';
import { type Listener, readsOptions, type Thread, usedIn } from './thread.js';

/**
 * Moves a thread past the options in front of it. Gives undefined if the thread ends among them, because they are
 * wrong or because the word being typed is one's value; the listener is told which.
 */
export function readOptions(from: Thread, place: Place, listener: Listener): Thread | undefined {
  let thread: Thread | undefined = from;
  while (thread && readsOptions(place, thread)) {
    const { word, atTypedWord, next } = thread.cursor;
    if (word === undefined || word === '--' || (word.startsWith('-') && place.scope.byName.get(word)?.isCommand)) break;
    const uses = optionsIn(word, place.scope);
    // `-ver` may be the start of `-version` as well as `-v` with a value.
    if (atTypedWord && (uses?.at(-1)?.attached === undefined || startsName(word, place))) break;
    if (uses) thread = pastBoolean(uses, readWord(uses, thread, place, listener));
    else if (place.scope.syntax === 'lenient' && looksLikeOption(word)) thread = { ...thread, cursor: next };
    else break;
  }
  return thread;
}

function pastBoolean(uses: readonly OptionUse[], thread: Thread | undefined): Thread | undefined {
  if (!thread || !uses.at(-1)?.option.takesBoolean) return thread;
  const { word, atTypedWord, next } = thread.cursor;
  return !atTypedWord && (word === 'true' || word === 'false') ? { ...thread, cursor: next } : thread;
}

function startsName(word: string, { scope }: Place): boolean {
  return [...scope.byName.keys()].some((name) => name.startsWith(word));
}

function readWord(uses: readonly OptionUse[], from: Thread, place: Place, listener: Listener): Thread | undefined {
  let thread = from;
  for (const use of uses) {
    const { option } = use;
    const other = place.scope.syntax === 'strict' ? obstacleTo(option, usedIn(place, thread)) : undefined;
    if (other) {
      listener.fault({ kind: 'clash', place, thread, option, other });
      return undefined;
    }
    if (!thread.used.includes(option)) thread = { ...thread, used: [...thread.used, option] };
    if (option.isOverridable) thread = without(thread, option.negates ?? option);
    const isFlag =
      use.attached === undefined && (!option.values.length || option.separator !== undefined || use !== uses.at(-1));
    if (!isFlag) return readValues(use, thread, place, listener);
    thread = give(thread, option.negates ?? option, {
      value: option.preset === undefined ? !option.negates : readGiven(option, option.preset),
    });
  }
  return { ...thread, cursor: thread.cursor.next };
}

function without(thread: Thread, option: Option): Thread {
  return { ...thread, parsed: chained(oldestFirst(thread.parsed).filter(({ owner }) => owner !== option)) };
}

function give(thread: Thread, owner: Option, given: Pick<Parsed, 'value' | 'word' | 'text' | 'isRefused'>): Thread {
  return { ...thread, parsed: { owner, ...given, repeated: false, earlier: thread.parsed } };
}

function readValues(use: OptionUse, from: Thread, place: Place, listener: Listener): Thread | undefined {
  const { option } = use;
  const reading = { caseSensitive: place.caseSensitive, metadata: from.cursor.traits.metadata };
  const lenient = place.scope.syntax === 'lenient';
  let { attached } = use;
  if (attached !== undefined && !option.values.length) {
    if (lenient && !from.cursor.atTypedWord) return { ...from, cursor: from.cursor.next };
    listener.fault({ kind: 'value', place, thread: from, option, word: attached });
    return undefined;
  }

  let thread = attached === undefined ? { ...from, cursor: from.cursor.next } : from;
  for (const value of option.values) {
    for (let count = 0; count === 0 || value.variadic; count++) {
      const { word: whole = '', atTypedWord, remaining, next } = thread.cursor;
      const word = attached ?? (remaining > 0 ? whole : undefined);
      const mayStop = attached === undefined && (count > 0 || value.optional === true);
      if (mayStop && (word === undefined || looksLikeOption(word) || (atTypedWord && word === '-'))) return thread;
      if (atTypedWord) {
        const prefix = attached === undefined ? '' : whole.slice(0, whole.length - attached.length);
        listener.expect({ kind: 'value', place, thread, option, value, prefix, mayStop });
        return undefined;
      }
      const read = word === undefined ? undefined : (value.source.read(word, reading) ?? (lenient ? word : undefined));
      // A value is not judged at TAB: it may have yet to be expanded, and it has no say in what can follow.
      if (read === undefined && (word === undefined || !from.cursor.traits.unfinished)) {
        listener.fault({ kind: 'value', place, thread, option, value, word });
        return undefined;
      }
      const given = { value: read, word: thread.cursor.atUnexpandedWord ? undefined : word, text: word };
      thread = give(thread, option, { ...given, isRefused: read === undefined && !option.isTuple });
      thread = { ...thread, cursor: next };
      // In `--files=a b`, only `a` belongs to the option.
      if (attached !== undefined && value.variadic && !value.isGreedy) return thread;
      attached = undefined;
    }
  }
  return thread;
}
