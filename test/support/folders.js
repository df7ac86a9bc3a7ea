import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execa } from 'execa';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'tabrule-test-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** Writes files: a text is a file's content, `name/` is a folder, and `{ link }` a symbolic link. */
export function plant(folder, entries) {
  for (const [name, content] of Object.entries(entries)) {
    const path = join(folder, name);
    mkdirSync(name.endsWith('/') ? path : dirname(path), { recursive: true });
    if (typeof content.link === 'string') symlinkSync(content.link, path);
    else if (!name.endsWith('/'))
      writeFileSync(path, content, { mode: String(content).startsWith('#!') ? 0o755 : 0o644 });
  }
  return folder;
}

/** A new folder that is removed when the tests end. */
export function folderWith(entries = {}) {
  return plant(mkdtempSync(join(scratch, 'f')), entries);
}

/** A folder for PATH that has all of today's commands but these. */
export function commandsWithout(...names) {
  const folders = process.env.PATH.split(':').filter(existsSync).reverse();
  const files = folders.flatMap((folder) => readdirSync(folder).map((name) => [name, { link: resolve(folder, name) }]));
  return folderWith(Object.fromEntries(files.filter(([name]) => !names.includes(name))));
}

/** A folder in which programs can import tabrule and the project's other packages. */
export function projectWith(entries, packages = []) {
  const links = packages.map((name) => [`node_modules/${name}`, { link: join(ROOT, 'node_modules', name) }]);
  const base = { 'package.json': '{"type":"module"}', 'node_modules/tabrule': { link: ROOT } };
  return folderWith({ ...base, ...Object.fromEntries(links), ...entries });
}

/** A folder with a copy of the built package, and none of the packages that it may use. */
export function projectWithCopy(entries) {
  const project = folderWith(entries);
  for (const part of ['dist', 'package.json'])
    cpSync(join(ROOT, part), join(project, 'node_modules/tabrule', part), { recursive: true });
  return project;
}

/** Makes a folder a git repository, with its files in one commit and a second branch. */
export async function commitAll(cwd, branch = 'other') {
  const git = (...args) => execa('git', ['-c', 'user.name=t', '-c', 'user.email=t@example.test', ...args], { cwd });
  await git('init');
  await git('add', '.');
  await git('commit', '--allow-empty', '--no-gpg-sign', '-m', 'Start');
  await git('branch', branch);
  return cwd;
}

export function repositoryWith(branch, entries) {
  return commitAll(folderWith(entries), branch);
}
