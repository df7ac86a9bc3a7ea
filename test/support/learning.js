import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { folderWith, plant, ROOT } from './folders.js';
import { offeredFrom, runNode, TABRULE } from './run.js';
import { User } from './user.js';

/** A folder whose `bwrap` does not work. In front on PATH, it makes tabrule learn the careful way. */
export const NO_SANDBOX = folderWith({ bwrap: '#!/bin/sh\nexit 1' });

/** A `bwrap` that fails if it is given this argument, and is otherwise the real one. */
export const bwrapRefusing = (argument) => `#!/bin/sh
case " $* " in *' ${argument} '*) echo 'bwrap: no ${argument}' >&2; exit 1 ;; esac
exec "$(PATH='${process.env.PATH}'; command -v bwrap)" "$@"`;

/** A program that prints a screen for its arguments, such as `'add --help'`, and writes them to the file $LOG. */
export function printing(screens) {
  const cases = Object.entries(screens).map(
    ([args, screen]) => `${args === '*' ? args : `'${args}'`}) cat <<'END'\n${screen}\nEND\n;;`,
  );
  return `#!/bin/sh\necho "$*" >> "\${LOG:-/dev/null}"\ncase "$*" in\n${cases.join('\n')}\nesac\n`;
}

/** A wrapper in the shape of pnpm 11's and 12's, for a Node program at a path from the wrapper's real folder. */
export const wrapperOfPnpm = (path) => `#!/bin/sh
# Helpers get their own words; "$@" goes on to the program.
system() {
  if [ -x "/usr/bin/$1" ]; then command -p "$@"; else command "$@"; fi
}
self=$0
[ -L "$self" ] && self=\${self%/*}/$(system readlink "$self")
basedir_abs=$(cd -P "\${self%/*}" && pwd)
basedir=$basedir_abs basedir_win=$basedir_abs
if [ -x "$basedir/node.exe" ]; then
  exec "$basedir/node.exe" "$basedir_win"/'${path}' "$@"
else
  exec node "$basedir_abs"/'${path}' "$@"
fi`;

/** Runs `tabrule learn tool` with a folder on PATH. `offers` gives what the definition completes after `tool`. */
export async function learnFrom(folder, env = {}, ...flags) {
  const cwd = folderWith({ 'notes.txt': '' });
  const settings = { cwd, env: { PATH: `${folder}:${process.env.PATH}`, ...env } };
  const result = await runNode(TABRULE, ['learn', 'tool', ...flags], settings);
  const file = join(plant(folderWith(), { 'tool.yaml': result.stdout }), 'tool.yaml');
  return {
    ...result,
    cwd,
    file,
    data: parse(result.stdout),
    offers: (line) => offeredFrom(file, `tool ${line}`, { cwd }),
  };
}

export const learnScreens = (screens, env, ...flags) =>
  learnFrom(folderWith({ tool: printing(screens) }), env, ...flags);

/**
 * A `describe` for tests that need the sandbox, which only Linux can have. There, a harmless program is learnt first, and
 * none of the tests starts unless that happened in the sandbox.
 */
export function describeWithSandbox(title, tests) {
  if (process.platform !== 'linux') return;
  describe(title, () => {
    before('needs the sandbox', async () => {
      const { stderr } = await learnScreens({ '--help': '  --all  All of it' });
      if (!stderr.includes('in a sandbox'))
        throw new Error(
          `these tests need a bubblewrap that works. See "Getting the sandbox" in docs/learn.md\n${stderr}`,
        );
    });
    tests();
  });
}

/** Learns with no sandbox. `starts` has the arguments of each start, for a program that writes them to $LOG. */
export async function learnCarefully(folder, env = {}, ...flags) {
  const LOG = join(folderWith({ log: '' }), 'log');
  const learnt = await learnFrom(`${NO_SANDBOX}:${folder}`, { LOG, ...env }, ...flags);
  return { ...learnt, starts: readFileSync(LOG, 'utf8').split('\n').slice(0, -1) };
}

export const DEFINITION = '.local/share/tabrule/learnt/tool.yaml';

/** A folder for PATH with tabrule, and a `tool` that prints these screens. */
export const binWith = (screens) => folderWith({ tool: printing(screens), tabrule: { link: TABRULE } });

export const userWithScreens = (screens, files) => new User(binWith(screens), files).keepPathAtLogin();

/** Someone whose home is a folder of test/fixtures, with its programs on PATH. */
export function userOf(fixture) {
  const [user, folder] = [userWithScreens({}), join(ROOT, 'test/fixtures', fixture)];
  for (const file of readdirSync(folder, { recursive: true }).filter((it) => statSync(join(folder, it)).isFile()))
    plant(user.home, { [file]: readFileSync(join(folder, file), 'utf8').replaceAll('/home/user', user.home) });
  for (const name of readdirSync(join(user.home, 'bin')))
    plant(user.bin, { [name]: { link: join(user.home, 'bin', name) } });
  return user;
}
