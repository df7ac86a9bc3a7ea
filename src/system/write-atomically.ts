import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { processState } from './process-state.js';

const MOST_LINKS = 40;

/** The file that a path stands for, even if a link leads to a file that does not exist yet. */
export function targetOf(path: string): string {
  let target = path;
  for (
    let links = 0;
    links < MOST_LINKS && fs.lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink();
    links++
  ) {
    target = resolve(fs.realpathSync(dirname(target)), fs.readlinkSync(target));
  }
  return target;
}

/** Removes the drafts that killed processes have left of a file. */
export function removeDrafts(path: string): void {
  try {
    const target = targetOf(path);
    for (const name of fs.readdirSync(dirname(target))) {
      const [, of, pid] = /^\.(.+)\.(\d+)\.tmp$/.exec(name) ?? [];
      const isLeft = of === basename(target) && (Number(pid) === process.pid || processState(Number(pid)) === 'gone');
      if (isLeft) fs.rmSync(join(dirname(target), name));
    }
  } catch {
    // There is no such folder, or it is not ours to tidy.
  }
}

/** Replaces a file's content all at once. A link stays a link, and the file keeps its mode and owner. `time` dates it. */
export function writeAtomically(path: string, content: string | Buffer, time?: number): void {
  const target = targetOf(path);
  const old = fs.statSync(target, { throwIfNoEntry: false });
  // Renaming would succeed over a file that its owner has made read-only.
  if (old) fs.accessSync(target, fs.constants.W_OK);
  // zsh distrusts completions that the group can write to.
  fs.mkdirSync(dirname(target), { recursive: true, mode: 0o755 });
  const draft = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
  removeDrafts(target);
  const descriptor = fs.openSync(draft, 'wx', old ? 0o600 : 0o644);
  try {
    fs.writeFileSync(descriptor, content);
    if (old && process.getuid?.() === 0) fs.chownSync(draft, old.uid, old.gid);
    if (old) fs.chmodSync(draft, old.mode & 0o7777);
    if (time !== undefined) fs.utimesSync(draft, time / 1000, time / 1000);
    // Under `node --permission`, all calls that take only a descriptor are refused.
    if (!('permission' in process)) fs.fsyncSync(descriptor);
    fs.renameSync(draft, target);
  } finally {
    fs.closeSync(descriptor);
    fs.rmSync(draft, { force: true });
  }
}
