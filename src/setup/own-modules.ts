// Finds the modules that a program has loaded, so that an installed script can watch them.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { builtin } from '../system/builtins.js';
import { manifestAbove } from '../system/manifest.js';

/** Each one costs every TAB a look at its time. */
const MOST_MODULES = 100;

/** Node lists its ES modules only to a debugger, which is told of every script as it connects. */
function parsedFiles(): string[] {
  const urls: string[] = [];
  try {
    const session = new (builtin('node:inspector').Session)();
    session.connect();
    session.on('Debugger.scriptParsed', ({ params }) => urls.push(params.url));
    session.post('Debugger.enable');
    session.disconnect();
  } catch {
    // Not every runtime has an inspector.
  }
  return urls.map((url) => (url.startsWith('file:') ? fileURLToPath(url) : url));
}

interface Manifest {
  readonly name?: string;
  readonly dependencies?: Readonly<Record<string, string>>;
}

function manifestOf(file: string): Manifest {
  try {
    return { ...(JSON.parse(readFileSync(manifestAbove(file) ?? '', 'utf8')) as Manifest) };
  } catch {
    return {};
  }
}

/** Those that name tabrule are the likeliest to declare rules, and then those that speak of commands. */
function rankOf(file: string): number {
  const text = readFileSync(file, 'latin1');
  return text.includes('tabrule') ? 0 : /command/i.test(text) ? 1 : 2;
}

/**
 * The loaded modules of the package that `main` belongs to, and of the packages that it has linked in, as in a
 * workspace. That leaves out installed dependencies, and a config file in the user's project.
 */
export function ownModules(main: string): string[] {
  const root = `${dirname(manifestAbove(main) ?? main)}/`;
  const { dependencies = {} } = manifestOf(main);
  const isOwn = (file: string): boolean => {
    const isInside = file.startsWith(root);
    if (`/${file.slice(isInside ? root.length : 0)}`.includes('/node_modules/') || file.includes('\n')) return false;
    const { name = '' } = manifestOf(file);
    return name !== 'tabrule' && (isInside || Object.hasOwn(dependencies, name));
  };
  const loaded = new Set([...parsedFiles(), ...Object.keys(createRequire(main).cache)]);
  const own = [...loaded].filter((file) => file !== main && file.startsWith('/') && isOwn(file) && existsSync(file));
  const ranked = own.sort().map((file) => ({ file, rank: own.length > MOST_MODULES ? rankOf(file) : 0 }));
  return ranked
    .sort((one, other) => one.rank - other.rank)
    .slice(0, MOST_MODULES)
    .map(({ file }) => file);
}
