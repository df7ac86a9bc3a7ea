import { existsSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { isExecutable } from '../system/find-command.js';

/** The folders that npm, pnpm, yarn and bun put in front of PATH for one run. */
const RUNNER_FOLDER = /(^|\/)(node_modules\/\.bin|node-gyp-bin|yarn--[\d.-]+|xfs-[\da-f]+|bun-node[\w.-]*(\/\w+)?)\/?$/;

/** What they tell their child. Some of it changes what an rc file does: nvm will not load under npm_config_prefix. */
const RUNNER_VARIABLE = /^(npm_|(INIT_CWD|BERRY_BIN_FOLDER|PNPM_PACKAGE_NAME|PNPM_SCRIPT_SRC_DIR)$)/;

export const RUNNER_NAMES = 'npx, npm exec, pnpm, yarn and bunx';

/** Whether a package runner, such as npx, `pnpm exec` or bunx, started this process. */
export function isUnderRunner(): boolean {
  return ['npm_config_user_agent', 'npm_execpath', 'npm_command', 'npm_lifecycle_event'].some((it) => process.env[it]);
}

/** Where the user's own folders start, which may well include a node_modules/.bin. */
function startOfOwn(folders: readonly string[]): number {
  const gyp = folders.map((folder) => folder.endsWith('/node-gyp-bin')).lastIndexOf(true);
  // npm adds this folder last. The others leave no such mark.
  if (folders[gyp]?.includes('/@npmcli/')) return gyp + 1;
  const own = folders.findIndex((folder, at) => at > gyp && !RUNNER_FOLDER.test(folder));
  return own < 0 ? folders.length : own;
}

/** The environment as it was in the user's shell, before a runner added to it. */
export function usersEnvironment(): NodeJS.ProcessEnv {
  if (!isUnderRunner()) return process.env;
  const folders = (process.env.PATH ?? '').split(delimiter);
  // Windows has backslashes in its folders, and spells the variable Path.
  const slashed = folders.map((folder) => folder.replaceAll('\\', '/'));
  const own = startOfOwn(slashed);
  return {
    ...Object.fromEntries(
      Object.entries(process.env).filter(([name]) => !RUNNER_VARIABLE.test(name) && !/^path$/i.test(name)),
    ),
    PATH: folders.filter((_, at) => at >= own || !RUNNER_FOLDER.test(slashed[at] ?? '')).join(delimiter),
  };
}

/** Whether the nearest project keeps its packages in Yarn's Plug'n'Play, and so has no node_modules. */
export function isPlugAndPlay(folder = process.cwd()): boolean {
  if (['.pnp.cjs', '.pnp.js'].some((name) => existsSync(join(folder, name)))) return true;
  return !existsSync(join(folder, 'node_modules/.bin')) && dirname(folder) !== folder && isPlugAndPlay(dirname(folder));
}

/** The file that npx would start in this folder. */
export function projectCopy(name: string, folder = process.cwd()): string | undefined {
  const file = join(folder, 'node_modules/.bin', name);
  if (isExecutable(file)) return file;
  return dirname(folder) === folder ? undefined : projectCopy(name, dirname(folder));
}
