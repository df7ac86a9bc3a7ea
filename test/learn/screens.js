// Help screens in the layouts of well-known parsers. Each describes an invented program.
export const SCREENS = {
  GNU: {
    '--help': `Usage: tool [OPTION]... [FILE]...
Weigh each FILE.  Options may be given in any order; see
--imaginary in the manual for a counterexample.

  -a, --all                  weigh hidden files too
  -u, --unit=UNIT            one of gram, ounce or stone
  -o FILE                    write to FILE
      --color[=WHEN],
      --colour[=WHEN]        WHEN is 'always', 'never', or 'auto'
      --keep-going-after-a-very-long-name
                             carry on
  -NUM                       same as --top=NUM
      --help     display this help and exit
      --scale=KIND           what to weigh with

 KIND is one of the following:
    beam                     two pans
    spring                   one hook

Examples:
  tool --made-up=3 x         not an option of its own`,
  },
  argparse: {
    '--help': `usage: tool [-h] [--level {low,high}] {plant,reap} ...

positional arguments:
  {plant,reap}
    plant               put seeds in
    reap                take crops out

options:
  -h, --help            show this help message and exit
  --level {low,high}    how deep`,
    'plant --help': `usage: tool plant [-h] [-r ROWS] [--wet | --no-wet] {bean,pea}

positional arguments:
  {bean,pea}            what to plant

options:
  -h, --help            show this help message and exit
  -r ROWS, --rows ROWS  how many
  --wet, --no-wet       water them`,
  },
  click: {
    '--help': `Usage: tool [OPTIONS] COMMAND [ARGS]...

  Keeps bees.

Options:
  --hive [north|south]   Which hive.  [default: north]
  --smoke / --no-smoke   Calm them first.
  --help                 Show this message and exit.

Commands:
  feed     Give syrup.
  inspect  Look inside.`,
    'feed --help': `Usage: tool feed [OPTIONS]

Options:
  -l, --litres INTEGER  How much.
  --help                Show this message and exit.`,
  },
  cobra: {
    '--help': `Sails boats.

Usage:
  tool [command]

Available Commands:
  crew        Manage the crew
  help        Help about any command

Flags:
  -h, --help          help for tool
  -p, --port string   home port (default "Leith")

Use "tool [command] --help" for more information about a command.`,
    'crew --help': `Usage:
  tool crew [command]

Available Commands:
  hire        Take someone on

Global Flags:
  -p, --port string   home port (default "Leith")`,
    'crew hire --help': `Usage:
  tool crew hire NAME [flags]

Flags:
      --rank string   one of: mate|cook

Global Flags:
  -p, --port string   home port (default "Leith")`,
  },
  clap: {
    '--help': `Bakes bread

Usage: tool [OPTIONS] <COMMAND>

Commands:
  knead, k  Work the dough
  prove     Let it rise [aliases: rest]

Options:
  -f, --flour <KIND>
          Which flour

          Possible values:
          - rye:   Dark
          - spelt: Light

  -v, --verbose...
          Say more

      --oven <OVEN>
          Where [possible values: gas, wood]`,
  },
  npm: {
    '--help': `tool <command>

Usage:

tool brew          make a pot
tool pour <cup>    fill a cup

All commands:

    brew, pour, steep,
    stir, warm

Specify configs in a file, or via: tool <command> --key=value`,
    'brew --help': `Make a pot

Usage:
tool brew [<leaf> ...]

Options:
[-s|--strong] [--water <soft|hard>] [--no-milk]
[-c|--cups <cups> [-c|--cups <cups> ...]]

aliases: b`,
  },
  yargs: {
    '--help': `tool <command>

Commands:
  tool climb <peak>  Go up                                   [aliases: up]
  tool rest          Stay

Options:
      --help   Show help                                          [boolean]
  -r, --rope   Which rope                 [string] [choices: "thin", "thick"]`,
  },
  citty: {
    '--help': `Folds paper (tool v1.0.0)

USAGE \`tool [OPTIONS] crane|boat\`

OPTIONS

  \`--size=<small|large>\`    How big
          \`-q, --quiet\`    Say less

COMMANDS

  \`crane\`    A bird
   \`boat\`    A boat`,
  },
  Python: {
    '--help': `Options (and their environment variables):
-w     : wake early
-t min : snooze for so long
--alarm tone : what to play`,
  },
  typer: {
    '--help': ` Usage: tool [OPTIONS] PLANK

╭─ Options ──────────────────────────────────────────────────────────────╮
│ *  --wood   -w                TEXT              Which tree [required]  │
│    --cut    -c                [mitre|tenon|dov  The joint              │
│                               etail]                                   │
│    --dry        --no-dry                        Season it first        │
│    --oil    -o  --no-oil  -O                    Finish it              │
│    --hours                    INTEGER RANGE     How long               │
│    --help                                       Show this.             │
╰────────────────────────────────────────────────────────────────────────╯`,
  },
  'words that wrap at a hyphen': {
    '--help': `Options:
  --knot TEXT  One of: half-hitch, clove-
               hitch, bowline. Not with
               --made-up and its kin.`,
  },
  'free headings': {
    '--help': `Usage: tool [command] [flags]

Get things:
      fetch      Bring one that is
                 far away
   i, install    Bring all

Other:
      tidy       Put them away

Output formats:
      json       For programs
      text       For people

Options:
  --loud   Say more`,
  },
  'indented headings': {
    '--help': `
    Usage

      $ tool [command]

    Commands

            sow   Put seed in
        harvest   Take crops out

    Flags

         --loud   Say more

    Examples

      --made-up   is no option`,
  },
  'rows with their own options': {
    '*': `  Usage
    $ tool [command]
  Commands
    start
    bump [--dry] [--since <branch>]
    mode <on|off> <tag>`,
  },
  'another language': {
    '--help': `Aufruf: tool [Optionen] <Aufgabe> [ziel]

Aufgaben:
  bauen    Baut alles
  putzen   Räumt auf

Argumente:
  ziel     Was gebaut wird
  name     Wie es heißt

Optionen:
  --leise  Sagt nichts`,
  },
  'a list of values': {
    '--help': `Usage: tool [OPTION]... OPERAND

  --as=KIND   how to write it

Each KIND may be:
  upper   in capitals
  lower   in small letters`,
  },
  'choices of a list': {
    '--help': `usage: tool [--only {red,green} [{red,green} ...]] sheet

options:
  --only {red,green} [{red,green} ...]`,
  },
  'a command beside a file': {
    '--help': `Usage: tool [OPTIONS] [FILE]...
       tool <COMMAND>

Commands:
  setup   Prepare

Options:
  --into DIR   Where to`,
  },
  'global options': {
    '--help': `Usage: tool [options] <command> [options]

Commands:
  pack   Fill a box
  ship   Send it
  help   Explain

Global options:
  --depot <name>   Which one

Other options:
  --licence        Show it`,
    'pack --help': 'Options:\n  --tight   Leave no room',
    'ship --help': 'Options:\n  --fast   By air',
  },
  'options before the command': {
    '--help':
      'Usage: tool [OPTIONS] COMMAND\n\nCommands:\n  pack   Fill a box\n\nGlobal Options:\n  --depot string   Which one',
    'pack --help': 'Options:\n  --tight   Leave no room',
  },
  Go: { '--help': 'Usage of tool:\n  -wet_run\n    \tdo it\n  -log.level value\n    \thow much\n  -v\tsay more' },
  'defaults in place of values': {
    '--help': `Options:
    -w, --watch=false:
	Go on looking.

    --rows=-1:
	How many.

    --from=[]:
	What to read.

    --tide='high water':
	Must be "ebb" or "flood".

    --rig='sloop':
	Rigged as sloop, ketch or yawl today.`,
  },
  'a value that Go lets you leave out': {
    '--help': 'Flags:\n      --trial string[="dry"]   one of: dry|wet\n      --loud   say more',
  },
  'words with one dash': {
    '--help': `Options:
-h                  show help
-n <count>          how many
-L<path>            where to look
-quiet_start        say less
-rope[:<end>] <kind>  which rope (hemp, wire, silk)`,
  },
  Thor: {
    '--help': `Options:
  -w, [--wet], [--no-wet]  # Add water
      [--pot=POT]          # One of: clay, tin`,
  },
  bullets: { '--help': 'OPTIONS\n       o   --wide SIZE: Leave room.\n\n       •   --tall: Leave more.' },
  BSD: { '--help': 'tool: illegal option -- -\nusage: tool [-aKq] [-o file] [-force] file ...' },
  'odd names': {
    '--help': `Options:
  -., --dots ........... Show dots
  -a KIND, -b KIND  --accept=KIND, --bring=KIND
  --skip:M              Leave M out
  -v|vv|vvv, --verbose  Say more`,
  },
  columns: { '--help': 'Standard commands\ncut       dye       hem\nsew' },
  'a man page': {
    '--help': 'Commands:\n  stash   Put aside',
    'stash --help': `TOOL-STASH(1)          Manual

SYNOPSIS
       tool stash list
       tool stash drop [<entry>]

OPTIONS
       --all
           Everything.

INPUT COMMANDS
       blob
           Is read from a file, and is no subcommand.`,
  },
  'a pointer to --help all': {
    '--help': ' -q, --quiet   Say nothing\n\nFor every option, use "--help all".',
    '--help all': '     --retries <n>   Try again',
  },
  'a pointer to help -a': {
    '--help': "Commands:\n  common   Often\n  help     Explain\n\n'tool help -a' lists them all.",
    'help -a': 'Main Commands\n   rare     Seldom\n\nFile formats and other interfaces\n   index    Is no command',
  },
  'a pointer to -h': { '--help': 'tool: unknown option. Try tool -h', '-h': 'Options:\n  --slowly   Take your time' },
  "a pointer to a command's help": {
    '--help': 'The commands are:\n\n\tbuild     compile',
    'build --help': "usage: tool build [flags]\nRun 'tool help build' for the flags.",
    'help build': 'usage: tool build [flags]\n\n\t-race\n\t\tlook for races',
  },
  find: {
    '--help': `Usage: tool [path...] [expression]

Tests:
      -ripe -colour NAME -weight N -rotten`,
  },
};
