// The suites are written as bash spells a line. This says how the shells of other families differ.

/** Each line that a shell spells in another way, or with `null` cannot say. docs/shells.md has the limits. */
const LINES = {
  nushell: {
    'farm open two\\ words/in': 'farm open `two words/in',
    'farm weather && farm pla': 'farm weather; farm pla',
    'farm weather && farm plant ': 'farm weather; farm plant ',
    'farm 2>err.log pla': 'farm err> err.log pla',
    'farm 2>err.log plant ': 'farm err> err.log plant ',
    // Nushell completes the target by itself, and does not wait for that before it takes the next key.
    'farm weather > not': null,
    // It has a whoami of its own.
    'farm exec -q whoam': 'farm exec -q mkfif',
    'farm exec -q whoami ': 'farm exec -q mkfifo ',
    // A variable is never a part of a word.
    'farm open $HOME/homef': null,
    'farm open $where/ma': null,
    // A completer is not told what follows the cursor.
    'farm tag "big b⇥"': null,
  },
  powershell: {
    'farm open two\\ words/in': 'farm open two` words/in',
    // An assignment is a statement, and what follows a closing quote is another argument.
    'A=1 farm pla': '$a = farm pla',
    'A=1 farm plant ': '$a = farm plant ',
    'farm tag "big "b': null,
    // PowerShell completes these by itself.
    'farm weather > notes.txt ': 'farm weather > ./notes.txt',
    'farm exec -q whoami ': 'farm exec -q whoami',
  },
};

/** The start that several quoted values share holds their opening quote. */
export const SHARED_QUOTE = { nushell: '"', powershell: "'" };

export function spelt(shell, line) {
  return Object.hasOwn(LINES[shell] ?? {}, line) ? LINES[shell][line] : line;
}

/** The entries of a table of cases, each a line and its results, as a shell spells them. */
export function casesIn(shell, cases) {
  return Object.entries(cases)
    .map(([title, texts]) => [title, texts.map((text) => spelt(shell, text))])
    .filter(([, [line]]) => line !== null);
}

/** Sets a variable that is not exported. */
export const localLine = (shell, variable, value) => `${shell === 'nushell' ? 'let ' : '$'}${variable} = '${value}'`;

/** Defines a function that runs a file. Nushell asks no external completer about one. */
export function functionLine(shell, name, file) {
  const others = { fish: `function ${name}; ${file} $argv; end`, powershell: `function ${name} { ${file} @args }` };
  return shell === 'nushell' ? undefined : (others[shell] ?? `${name}() { ${file} "$@"; }`);
}
