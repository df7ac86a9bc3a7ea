// The cache folder. A cache is only a shortcut, so whatever goes wrong with it counts as a miss.
import { startedName } from '../release/files.js';
import { builtin } from '../system/builtins.js';
import { isHomeForeign, shown } from '../system/home.js';
import { writeFully } from '../system/stdout.js';
import { causeOf } from '../system/user-error.js';

const FORMAT = 2;
const MOST_FILES = 500;
const WEEK = 7 * 24 * 3600 * 1000;

/** OWNER-PLACE.WRITTEN.EXPIRES.RANDOM.json, so that the folder can be tidied by its names alone. */
const NAME = /^[\da-f]{16}-[\da-f]{16}\.(\d+)\.(\d+)\.\w*\.json$/;
const NAME_OF_FORMAT_1 = /^[\da-f]{32}\.json/;

function cacheFolder(): string {
  const base = process.env.XDG_CACHE_HOME;
  return `${base?.startsWith('/') ? base : `${builtin('node:os').homedir()}/.cache`}/tabrule`;
}

function digestOf(key: unknown): string {
  return builtin('node:crypto').createHash('sha256').update(JSON.stringify(key)).digest('hex').slice(0, 16);
}

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function namesIn(folder: string, start: string): string[] {
  return (attempt(() => builtin('node:fs').readdirSync(folder)) ?? []).filter((name) => name.startsWith(start));
}

export function removeFile(path: string): void {
  attempt(() => {
    builtin('node:fs').unlinkSync(path);
  });
}

/** Removes what has expired, and the oldest files if there are too many. */
function tidy(folder: string): void {
  const now = Date.now();
  const fresh: { path: string; written: number }[] = [];
  for (const name of namesIn(folder, '')) {
    const path = `${folder}/${name}`;
    const [, written, expires] = NAME.exec(name) ?? [];
    // A program with an earlier tabrule may still be using its own files.
    const isAbandoned =
      NAME_OF_FORMAT_1.test(name) && attempt(() => builtin('node:fs').lstatSync(path).mtimeMs < now - WEEK);
    if (isAbandoned || Number(expires) <= now) removeFile(path);
    else if (written) fresh.push({ path, written: Number(written) });
  }
  for (const { path } of fresh.sort((a, b) => b.written - a.written).slice(MOST_FILES - 1)) removeFile(path);
}

export interface Stored<Content> {
  /** No name is used twice, so that a shell can tell by this file whether what it has kept still holds. */
  readonly path: string;
  /** In milliseconds. */
  readonly time: number;
  readonly content: Content;
}

/** The files of one owner, such as a provider, for one place, such as a folder. */
export class CacheShelf<Content extends object> {
  private readonly folder = cacheFolder();
  private readonly start: string;

  constructor(owner: unknown, place: unknown) {
    this.start = `${digestOf(owner)}-${digestOf(place)}.`;
  }

  /** Removes an owner's files for every place. Unlike a miss, a failure of this would be noticed, so it is told. */
  static clear(owner: unknown): void {
    const folder = cacheFolder();
    let failure: string | undefined;
    for (const name of namesIn(folder, digestOf(owner))) {
      try {
        builtin('node:fs').rmSync(`${folder}/${name}`, { force: true });
      } catch (error) {
        failure = `TAB may offer old values, since ${shown(folder)} cannot be changed: ${causeOf(error)}`;
      }
    }
    if (failure) writeFully(2, `${startedName()}: warning: ${failure}\n`);
  }

  /** The user's own files that are younger than so many seconds, the newest first. */
  read(seconds: number): Stored<Content>[] {
    const fs = builtin('node:fs');
    const readOne = (path: string): Stored<Content> | undefined => {
      const stat = fs.lstatSync(path);
      const time = Math.floor(stat.mtimeMs);
      const age = Date.now() - time;
      const isOwn = stat.isFile() && stat.uid === (process.getuid?.() ?? stat.uid);
      if (!isOwn || age < 0 || age >= seconds * 1000) return undefined;
      const content = JSON.parse(fs.readFileSync(path, 'utf8')) as Content & { format: unknown };
      return content.format === FORMAT ? { path, time, content } : undefined;
    };
    const names = namesIn(this.folder, this.start).sort().reverse();
    return names.flatMap((name) => attempt(() => readOne(`${this.folder}/${name}`)) ?? []);
  }

  /** Gives undefined if it cannot be stored. Half a file is no JSON, so a reader meanwhile has a miss. */
  add(content: Content, seconds: number): Stored<Content> | undefined {
    if (isHomeForeign()) return undefined;
    const fs = builtin('node:fs');
    const time = Date.now();
    const expires = Math.min(Math.ceil(time + seconds * 1000), Number.MAX_SAFE_INTEGER);
    const path = `${this.folder}/${this.start}${time}.${expires}.${Math.random().toString(36).slice(2)}.json`;
    tidy(this.folder);
    return attempt(() => {
      fs.mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      fs.writeFileSync(path, JSON.stringify({ format: FORMAT, ...content }), { mode: 0o600, flag: 'wx' });
      return { path, time, content };
    });
  }
}
