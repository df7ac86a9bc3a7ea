import { builtin } from '../system/builtins.js';
import { realPath } from '../system/real-path.js';

/** A real program is larger. */
const MOST_BYTES = 16_384;

const ARGUMENTS = /\$@|\$\{@\}|\$\*/;
const WORD = /(?:"\$\([^)]*\)[^"]*"|"[^"]*"|'[^']*'|[^\s"'])+/g;
/** A function on one line, or with an indented body. One of another shape is read as if it were the script's own code. */
const FUNCTION = /^(\w+) ?\(\) ?\{(?:[^{}\n]*|\n(?:[ \t].*\n|\n)*)\}/gm;
/** How such scripts name their own folder. */
const OWN_FOLDER = /^(\$\{?basedir(_abs|_win)?\}?|\$\(dirname \$0\))(?=\/)/;

/** The code of a small shell script, or '' for any other file. */
function codeOf(file: string): string {
  const fs = builtin('node:fs');
  try {
    const text = fs.statSync(file).size > MOST_BYTES ? '' : fs.readFileSync(file, 'utf8');
    return /^#!.*sh\b/.test(text) ? text.replace(/^[ \t]*#.*/gm, '').replaceAll('\\\n', '') : '';
  } catch {
    return '';
  }
}

function commandsWithArguments(code: string): string[] {
  return code.split(/\n|;|&&|\|\|/).filter((command) => ARGUMENTS.test(command));
}

/** In a function, `$@` is what the function was given. So its body counts only if the script's arguments go to one. */
function startsIn(code: string): string[] {
  const functions = Array.from(code.matchAll(FUNCTION), ([, name]) => name);
  const starts = commandsWithArguments(code.replace(FUNCTION, ''));
  const callsOne = starts.some((command) => command.split(/[\s(){`]+/).some((word) => functions.includes(word)));
  return callsOne ? commandsWithArguments(code) : starts;
}

/** For each command to which a shell script hands its arguments, the whole paths that the command may name. */
export function pathsInStarts(script: string, ownFolder = OWN_FOLDER): string[][] {
  const paths = builtin('node:path');
  const pathsOf = (word: string): string[] => {
    if (!ownFolder.test(word)) return paths.isAbsolute(word) ? [word] : [];
    // Some scripts follow the links to themselves before they take their folder, and some do not.
    return [script, realPath(script) ?? script].map((it) => paths.join(paths.dirname(it), word.replace(ownFolder, '')));
  };
  return startsIn(codeOf(script)).map((command) =>
    (command.match(WORD) ?? []).flatMap((word) => pathsOf(word.replace(/["']/g, ''))),
  );
}

/**
 * The paths by which a shell script starts `main`, if it hands its arguments to nothing else. pnpm and Homebrew write
 * such wrappers. A version manager's shim chooses its target as it runs, and so gives none.
 */
export function pathsInWrapper(wrapper: string, isMain: (path: string) => boolean): string[] {
  const named = pathsInStarts(wrapper).map((paths) => paths.find(isMain));
  return named.every((path) => path !== undefined) ? named : [];
}
