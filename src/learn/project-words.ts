// Which program takes which of a project's own words, and where. Help cannot show those, and a new program is one row.

/** A `read` source of a definition file. */
export type Read = { readonly read: readonly string[] } & ({ readonly keys: string } | { readonly matches: string });

/** A path of commands, with `|` between the names of one. The empty path is the program's own first word. */
type Place = string;

export interface Row {
  /** A program's name, and after it the commands under which all the places lie. */
  readonly programs: readonly string[];
  /** What one of the words is called. */
  readonly noun: string;
  readonly sources: readonly Read[];
  /** The option that names another file for the first source. */
  readonly fileOption?: string;
  /** Where the first argument is such a word. */
  readonly one?: readonly Place[];
  /** Where every argument is. */
  readonly several?: readonly Place[];
}

const joined = (...parts: RegExp[]): string => parts.map(({ source }) => source).join('');

const JUST_RECIPE = joined(
  // Passes over a variable's text of several lines.
  /^\w.*:=.*?(?<fence>'''|"""|```)[^]*?\k<fence>|/,
  // Not below [private].
  /^(?<!^\[(?:.*, *)?private\b.*\n(?:\[.*\n)*)/,
  // The comment above it and its attributes.
  /(?:(?<=^#(?!!)(?<description>.*)\n(?:\[.*\n)*)|)/,
  // A name that starts with "_" is private too.
  /(?:@|alias +(?=\S+ *:=)|)(?<word>[A-Za-z][\w-]*)(?![\w-])/,
  // An alias has ":=" next. A recipe has its parameters, and then a colon alone.
  /(?:(?<=^alias +\S+) *:=|(?:[^:'"`#\n]|\\\n|'[^'\n]*'|"(?:\\.|[^"\\\n])*"|`[^`\n]*`)*:(?!=))/,
);

const MISE_TASK = joined(
  // Passes over a text or an inline table, which may have several lines.
  /=[ \t]*\{[^]*?\}[ \t]*(?:#.*)?$|(?<fence>'''|""")[^]*?\k<fence>|/,
  // A heading such as [tasks.build], or a line below [tasks].
  /^(?:[ \t]*\[tasks\.|(?<=^\[tasks\].*\n(?:(?!\[+\w).*\n)*)[ \t]*)/,
  /["']?(?<word>(?<=")[^"\n]+|(?<=')[^'\n]+|[\w-]+)["']?(?=[ \t]*[\].=])/,
  // Below a heading: no hide = true, and perhaps a description.
  /(?!\].*\n(?:(?!\[+\w).*\n)*?[ \t]*hide *= *true)/,
  /(?:(?=\].*\n(?:(?!\[+\w).*\n)*?[ \t]*description *= *["'](?<description>.*)["'])|)/,
);

const SCRIPTS: Read = { read: ['package.json'], keys: 'scripts' };

const MISE_FILES = [
  'mise.toml',
  '.mise.toml',
  'mise/config.toml',
  '.mise/config.toml',
  '.config/mise.toml',
  '.config/mise/config.toml',
];

export const ROWS: readonly Row[] = [
  { programs: ['npm'], noun: 'script', sources: [SCRIPTS], one: ['run|run-script|rum|urn'] },
  { programs: ['pnpm', 'pn'], noun: 'script', sources: [SCRIPTS], one: ['', 'run|run-script'] },
  { programs: ['yarn', 'yarnpkg', 'bun'], noun: 'script', sources: [SCRIPTS], one: ['', 'run'] },
  {
    programs: ['deno'],
    noun: 'task',
    sources: [{ read: ['deno.json', 'deno.jsonc'], keys: 'tasks' }, SCRIPTS],
    fileOption: '--config',
    one: ['task'],
  },
  {
    programs: ['just'],
    noun: 'recipe',
    sources: [{ read: ['justfile', 'Justfile', 'JUSTFILE', '.justfile', '.Justfile'], matches: JUST_RECIPE }],
    fileOption: '--justfile',
    several: [''],
  },
  {
    programs: ['mise'],
    noun: 'task',
    sources: [
      { read: MISE_FILES, matches: MISE_TASK },
      { read: ['mise.local.toml', '.mise.local.toml'], matches: MISE_TASK },
    ],
    one: ['run|r', 'tasks run|r'],
  },
  {
    programs: ['docker-compose', 'docker compose', 'podman-compose', 'podman compose'],
    noun: 'service',
    sources: [{ read: ['compose.yaml', 'compose.yml', 'docker-compose.yml', 'docker-compose.yaml'], keys: 'services' }],
    fileOption: '--file',
    one: 'attach commit exec export port run stats'.split(' '),
    several: [
      ...'build config create down events images kill logs pause ps pull push'.split(' '),
      ...'restart rm start stop top unpause up volumes wait watch'.split(' '),
    ],
  },
];
