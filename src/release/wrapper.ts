import { builtin } from '../system/builtins.js';

/** A real program is larger. */
const MOST_BYTES = 16_384;

const ARGUMENTS = /\$@|\$\{@\}|\$\*/;
const WORD = /(?:"\$\([^)]*\)[^"]*"|"[^"]*"|'[^']*'|[^\s"'])+/g;
/** How such scripts name their own folder. */
const OWN_FOLDER = /^(\$\{?basedir\}?|\$\(dirname \$0\))(?=\/)/;

/**
 * The paths by which a shell script starts `main`, if it hands its arguments to nothing else. pnpm and Homebrew write
 * such wrappers. A version manager's shim chooses its target as it runs, and so gives none.
 */
export function pathsInWrapper(wrapper: string, isMain: (path: string) => boolean): string[] {
  const fs = builtin('node:fs');
  const paths = builtin('node:path');
  let text;
  try {
    text = fs.statSync(wrapper).size > MOST_BYTES ? '' : fs.readFileSync(wrapper, 'utf8');
  } catch {
    return [];
  }
  if (!/^#!.*sh\b/.test(text)) return [];
  const pathOf = (word: string): string => word.replace(/["']/g, '').replace(OWN_FOLDER, () => paths.dirname(wrapper));
  const starts = text
    .replaceAll('\\\n', '')
    .split(/\n|;|&&|\|\|/)
    .filter((command) => ARGUMENTS.test(command) && !/^\s*#/.test(command));
  const named = starts.map((command) =>
    (command.match(WORD) ?? []).map(pathOf).find((it) => paths.isAbsolute(it) && isMain(it)),
  );
  return named.every((path) => path !== undefined) ? named : [];
}
