// Applies the changes between two learnt definitions to the user's edited copy of the first.
import { isDeepStrictEqual } from 'node:util';
import { Document, isMap, isNode, isSeq, type Node, parseDocument, visit, YAMLMap, YAMLSeq } from 'yaml';
import { yamlText } from './yaml.js';

/** The user's version of something, and what the program had before and has now. */
export interface Versions<T> {
  readonly own: T;
  readonly before: T;
  readonly after: T;
}

export interface Merged {
  readonly text: string;
  /** A sentence for each edit or change that could not be carried over. */
  readonly notes: readonly string[];
}

/** The keys whose entries are merged one by one. Any other value is replaced as a whole. */
const LISTS = ['options', 'arguments', 'commands'];

/** No scalar is converted, so that `007` and `1.10` are written back as they were. */
const documentOf = (text: string): Document => parseDocument(text, { schema: 'failsafe', merge: true });
const nodeAt = (map: YAMLMap, key: string): Node | undefined => map.get(key, true);
const entriesOf = (list: unknown): YAMLMap[] => (isSeq(list) ? list.items.filter(isMap) : []);
const keysOf = (map: YAMLMap): string[] => map.items.map(({ key }) => String(key));
const lines = (...texts: (string | null | undefined)[]): string | null => texts.filter(Boolean).join('\n') || null;

function commentsIn(node: unknown): string | null {
  const comments: (string | null | undefined)[] = [];
  if (isNode(node)) visit(node, { Node: (_, it) => void comments.push(it.commentBefore, it.comment) });
  return lines(...comments);
}

/** The main name comes first. A default command may have none. */
function namesOf(entry: YAMLMap): string[] {
  const { name = '(default)', short = [], aliases = [] } = entry.toJSON() as Record<string, unknown>;
  return [name, short, aliases].flat().map(String);
}

/** The entry of `others` that is the same option, argument or command, even if its main name has changed. */
function twinOf(entry: YAMLMap, entries: readonly YAMLMap[], others: readonly YAMLMap[]): YAMLMap | undefined {
  const [name = '', ...more] = namesOf(entry);
  const isRenamed = (other: YAMLMap): boolean => {
    const [otherName = '', ...rest] = namesOf(other);
    return (rest.includes(name) || more.includes(otherName)) && !entries.some((it) => it.get('name') === otherName);
  };
  return others.find((it) => it.get('name') === entry.get('name')) ?? others.find(isRenamed);
}

/** One pass over the three documents, which makes only the changes that `allows` accepts. */
class Merge {
  readonly notes: string[] = [];
  /** The place of each change that the program has made and the user has not overruled. */
  readonly changes: string[] = [];
  private readonly own: Document;

  constructor(
    own: string,
    learnt: Omit<Versions<Document>, 'own'>,
    private readonly allows: (place: string) => boolean,
  ) {
    this.own = documentOf(own);
    const [before, after] = [learnt.before.contents, learnt.after.contents];
    if (this.own.commentBefore === learnt.before.commentBefore) this.own.commentBefore = learnt.after.commentBefore;
    if (isMap(this.own.contents) && isMap(before) && isMap(after))
      this.mergeMap({ own: this.own.contents, before, after }, []);
  }

  get text(): string {
    return yamlText(this.own);
  }

  private isSame(a: Node | undefined, b: Node | undefined): boolean {
    return isDeepStrictEqual(a?.toJS(this.own), b?.toJS(this.own));
  }

  private may(place: readonly string[]): boolean {
    this.changes.push(place.join(' '));
    return this.allows(place.join(' '));
  }

  private mergeMap({ own, before, after }: Versions<YAMLMap>, place: readonly string[]): void {
    for (const key of new Set([...keysOf(after), ...keysOf(before)])) {
      const [mine, old, now] = [own, before, after].map((map) => nodeAt(map, key));
      if (this.isSame(old, now) || this.isSame(mine, now)) continue;
      if (LISTS.includes(key) && (!mine || isSeq(mine))) {
        const list = mine ?? new YAMLSeq();
        this.mergeList(list, entriesOf(old), entriesOf(now), key === 'arguments', place);
        if (list.items.length || now || commentsIn(list)) own.set(key, list);
        else this.setValue(own, key, undefined);
      } else if (!this.isSame(mine, old)) {
        this.notes.push(`${[...place, `"${key}"`].join(' ')} has changed in the program too. Yours stands`);
      } else if (this.may([...place, `"${key}"`])) {
        this.setValue(own, key, now?.clone() as Node | undefined);
      }
    }
  }

  private setValue(map: YAMLMap, key: string, value: Node | undefined): void {
    const pair = map.items.find((it) => String(it.key) === key);
    if (value) {
      value.comment = commentsIn(pair?.value);
      map.set(key, value);
    } else {
      map.commentBefore = lines(map.commentBefore, commentsIn(pair?.key), commentsIn(pair?.value));
      map.delete(key);
    }
  }

  private mergeList(
    list: YAMLSeq,
    before: YAMLMap[],
    after: YAMLMap[],
    isByPlace: boolean,
    place: readonly string[],
  ): void {
    const own = entriesOf(list);
    // An argument is known by its place, unless some have come or gone.
    const twin = (entry: YAMLMap, entries: YAMLMap[], others: YAMLMap[]): YAMLMap | undefined =>
      isByPlace && entries.length === others.length ? others[entries.indexOf(entry)] : twinOf(entry, entries, others);
    const placeOf = (entry: YAMLMap): string[] => [
      ...place,
      isByPlace ? `<${namesOf(entry)[0]}>` : (namesOf(entry)[0] ?? ''),
    ];
    for (const old of before) {
      const mine = twin(old, before, own);
      if (mine && !twin(old, before, after) && this.may(placeOf(old))) this.remove(list, mine, old, placeOf(old));
    }
    let next = 0;
    for (const now of after) {
      const old = twin(now, after, before);
      const mine = old ? twin(old, before, own) : twinOf(now, after, entriesOf(list));
      if (mine) {
        this.mergeMap({ own: mine, before: old ?? new YAMLMap(), after: now }, placeOf(now));
        next = list.items.indexOf(mine) + 1;
      } else if (!old && this.may(placeOf(now))) {
        list.items.splice(next++, 0, now.clone());
        list.flow &&= own.length > 0;
      }
    }
  }

  /** An entry that the user has edited stays as a comment. Of any other, only the comments stay. */
  private remove(list: YAMLSeq, mine: YAMLMap, old: YAMLMap, place: readonly string[]): void {
    let comment = commentsIn(mine);
    if (!this.isSame(mine, old)) {
      const entry = yamlText(new Document([mine], { schema: 'failsafe' }));
      comment = entry.trimEnd().replace(/^/gm, ' ');
      this.notes.push(`${place.join(' ')} is gone from the program. Your version of it is now a comment`);
    }
    const at = list.items.indexOf(mine);
    list.items.splice(at, 1);
    const following = list.items[at];
    if (isNode(following)) following.commentBefore = lines(comment, following.commentBefore);
    else list.comment = lines(comment, list.comment);
  }
}

/** A change is left out if the definition would not be sound with it, as when it takes a name that the user has given. */
export function merge({ own, ...texts }: Versions<string>, isSound: (text: string) => boolean): Merged {
  const learnt = { before: documentOf(texts.before), after: documentOf(texts.after) };
  const mergeOf = (places: readonly string[]): Merge => {
    const allowed = new Set(places);
    return new Merge(own, learnt, (place) => allowed.has(place));
  };
  const made: string[] = [];
  /** Makes as many of the changes as it can, and gives the others. */
  const attempt = (places: string[]): string[] => {
    try {
      if (isSound(mergeOf([...made, ...places]).text)) return (made.push(...places), []);
    } catch {
      // The change has taken away an anchor that the user's file still refers to.
    }
    const half = places.length >> 1;
    return half ? [...attempt(places.slice(0, half)), ...attempt(places.slice(half))] : places;
  };
  // One change may have needed another that came after it.
  const refused = attempt(attempt(mergeOf([]).changes));
  const { text, notes } = mergeOf(made);
  const clashes = refused.map((place) => `the program's change to ${place} clashes with your edits, and was left out`);
  return { text: made.length ? text : own, notes: [...notes, ...clashes] };
}
