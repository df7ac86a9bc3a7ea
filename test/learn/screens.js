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
  find: {
    '--help': `Usage: tool [path...] [expression]

Tests:
      -ripe -colour NAME -weight N -rotten`,
  },
};
