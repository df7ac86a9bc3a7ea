// Finds what a screen says about getting more help: of the same command, or of those that it lists.

/** A way to ask for a command's help, in which COMMAND stands for its words. */
export type Form = 'COMMAND --help' | 'COMMAND -h' | 'help COMMAND' | '--help COMMAND';

export function argumentsFor(form: Form, words: readonly string[]): string[] {
  return form.split(' ').flatMap((part) => (part === 'COMMAND' ? words : part));
}

/** Such as `<command>`, `[subcommand]` or `COMMAND`. */
const PLACEHOLDER = String.raw`(?:[<[{]+[\w -]{2,20}[>\]}]+|[A-Z]{3,12}\b|(?:sub)?command\b)`;

const INVITATIONS: readonly (readonly [Form, RegExp])[] = [
  ['COMMAND --help', new RegExp(String.raw`(?:[<[{]|\b)(?:sub-?)?(?:command|cmd)[>\]}]* --help\b`, 'i')],
  ['COMMAND -h', /(?:[<[{]|\b)(?:sub-?)?(?:command|cmd)[>\]}]* -h\b/i],
  ['help COMMAND', new RegExp(String.raw`(?<![\w-])help ${PLACEHOLDER}`)],
];

/** The words in which a parser that honours `--help` after every command describes it. */
const OF_A_PARSER = new RegExp(
  [
    String.raw`-h, --help +show this help message and exit`, // argparse
    String.raw`--help +(-h +)?Show this message and exit\.`, // click and typer
    String.raw`-h, --help +help for \S+$`, // cobra
    String.raw`Print this message or the help of the given subcommand`, // clap
    String.raw`-h, --help +display help for command`, // commander
    String.raw`--help +Show help +\[boolean\]`, // yargs
    String.raw`--help +Display help for the given command`, // Symfony
  ].join('|'),
  'm',
);

/** The forms that a first screen invites, the most informative first. */
export function formsInvitedBy(screen: string, listsHelp: boolean): Form[] {
  const invited = INVITATIONS.flatMap(([form, pattern]) => (pattern.test(screen) ? form : []));
  const implied: Form[] = [
    ...(listsHelp ? ['help COMMAND' as const] : []),
    ...(OF_A_PARSER.test(screen) ? ['COMMAND --help' as const] : []),
  ];
  return [...new Set([...invited, ...implied])];
}

const END = String.raw`(?![\w=-])`;
/** What follows a pointer of several words: the end of a quotation or of a clause, or its description in a list. */
const CLOSE = String.raw`(?=["'’”.,)]|$| (?:to|for) |:? {2}|: | --? )`;
/** Each captures the arguments that give fuller help. All of those ask for help in so many words. */
const POINTERS = [
  String.raw`(?<![\w-])((?:--help|-h|help) (?:-a|--all|--verbose|-v))${END}`,
  String.raw`(?<![\w-])((?:--help|-h) (?:all|options|full|long|advanced|more))${CLOSE}`,
  String.raw`(?<=["'‘“])(help (?:all|options|commands))(?=["'’”])`,
  String.raw`(?<![\w-])(--?help[-=]?(?:all|full|long|advanced|verbose|extra|extended|more)|--(?:long|full|all|more|advanced)-?help)${END}(?!.*manual)`,
  String.raw`(?<![\w-])(-hh)${END}(?=.*\bhelp\b)`,
  String.raw`\ball commands with (--list)${END}`,
].map((source) => new RegExp(source, 'gm'));

export const escaped = (text: string): string => text.replace(/[^\w ]/g, '\\$&');

/** The arguments that a screen names for fuller help on the same command. They follow that command's words. */
export function pointersOn(screen: string, path: readonly string[]): string[] {
  const name = escaped(path.join(' '));
  const advice = String.raw`\b(?:[Tt]ry|[Ss]ee|[Uu]se|[Rr]un|[Tt]ype):? ["'‘“]?`;
  const plainly = new RegExp(
    String.raw`${advice}(?:(?:\S*/)?${name} |(?=-))(-h|-help|-\?|help)(?=["'’”.,)]|$| (?:to|for) )`,
    'gm',
  );
  const named = new RegExp(String.raw`${name} (help (?:all|options|commands))${END}`, 'g');
  const text = screen.replace(/--help <[\w|]*\ball\b[\w|]*>/, '"--help all"');
  const found = [...POINTERS, plainly, named].flatMap((it) => Array.from(text.matchAll(it), ([, words = '']) => words));
  return [...new Set(found)];
}

/** Whether a command's screen names its own `help COMMAND`, as in "Run 'go help build' for details". */
export function pointsToHelpCommand(screen: string, [name = '', ...words]: readonly string[]): boolean {
  return screen.includes([name, 'help', ...words].join(' '));
}
