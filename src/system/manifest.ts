import { builtin } from './builtins.js';

/** The package.json of the package that a file belongs to. */
export function manifestAbove(file: string): string | undefined {
  const paths = builtin('node:path');
  const folder = paths.dirname(file);
  if (folder === file) return undefined;
  const manifest = paths.join(folder, 'package.json');
  return builtin('node:fs').existsSync(manifest) ? manifest : manifestAbove(folder);
}
