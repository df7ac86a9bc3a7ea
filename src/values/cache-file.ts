import { builtin } from '../system/builtins.js';

function cacheFolder(): string {
  const base = process.env.XDG_CACHE_HOME;
  return `${base?.startsWith('/') ? base : `${builtin('node:os').homedir()}/.cache`}/tabrule`;
}

/** One remembered value. A cache is only a shortcut, so whatever goes wrong with it counts as a miss. */
export class CacheFile {
  private readonly folder = cacheFolder();
  private readonly path: string;

  constructor(key: string) {
    this.path = `${this.folder}/${builtin('node:crypto').createHash('sha256').update(key).digest('hex').slice(0, 32)}.json`;
  }

  read(seconds: number): unknown {
    const fs = builtin('node:fs');
    try {
      const stat = fs.lstatSync(this.path);
      const age = Date.now() - Math.floor(stat.mtimeMs);
      const isOwn = stat.isFile() && stat.uid === (process.getuid?.() ?? stat.uid);
      return isOwn && age >= 0 && age < seconds * 1000 ? JSON.parse(fs.readFileSync(this.path, 'utf8')) : undefined;
    } catch {
      return undefined;
    }
  }

  /** Writes beside the file and renames, so that another shell never reads half of it. */
  write(value: unknown): void {
    const fs = builtin('node:fs');
    const draft = `${this.path}.${process.pid}.${Math.random().toString(36).slice(2)}`;
    try {
      fs.mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      fs.writeFileSync(draft, JSON.stringify(value), { mode: 0o600, flag: 'wx' });
      fs.renameSync(draft, this.path);
    } catch {
      if (fs.existsSync(draft)) fs.unlinkSync(draft);
    }
  }
}
