// Turns the screens of a program into its description.
import { type Body, type Positional, type Subcommand, UNDECLARED } from '../../adapters/shared/body.js';
import { files, filesIfNoneFits } from '../../values/files.js';
import { choicesInPlaceholder } from './choices.js';
import { commandsInForms, type HelpCommand, listedBelow, mergedCommands } from './commands.js';
import { distinct, type HelpOption, undescribed } from './options.js';
import type { Screen } from './screen.js';
import { optionsInForm } from './usage.js';
import { optionOf, suggestion } from './values.js';

/** A command's screen, and those of its subcommands that have been read. */
export interface Tree {
  readonly screen: Screen;
  readonly below: ReadonlyMap<HelpCommand, Tree>;
}

type Contents = Pick<Screen, 'options' | 'commands' | 'choices'> & Partial<Pick<Screen, 'usage'>>;

/** What is known of a command that has no screen of its own. */
function contentsOf(command: HelpCommand): Contents {
  const { forms } = command;
  const terms = forms.flatMap((form) => optionsInForm(form.split('  ', 1).join()));
  const choices = forms.flatMap((form) => choicesInPlaceholder(/^[[<{]\S+/.exec(form)?.[0] ?? ''));
  return {
    options: distinct(terms.map(undescribed)),
    commands: mergedCommands([...listedBelow(command), ...commandsInForms(forms)]),
    choices,
  };
}

/** Gives a test of whether an option may also follow the subcommands. */
function inheritanceIn({ usage }: Contents, below: readonly Tree[]): (option: HelpOption) => boolean {
  const namesBelow = below
    .filter(({ screen }) => screen.text !== '')
    .map(({ screen }) => new Set(screen.options.flatMap(({ names }) => names)));
  return ({ names, heading }) => {
    if (namesBelow.every((listed) => names.every((name) => listed.has(name)))) return true;
    if (names.includes('--version') || usage?.optionsStand === 'before') return false;
    if (/global|common|persistent|inherited|general|shared/i.test(heading)) return true;
    // If some of the commands list it, the others would too.
    return usage?.optionsStand === 'after' && !namesBelow.some((listed) => names.some((name) => listed.has(name)));
  };
}

function firstArgument({ commands, choices, usage }: Contents): Positional[] {
  if (commands.length) return [{ name: 'command', source: usage?.showsFile ? files() : filesIfNoneFits() }];
  return choices.length ? [{ name: 'choice', source: suggestion(choices, false) }] : [];
}

/** Tells an option from another of the same name. */
const keyOf = ({ names, placeholder }: HelpOption): string => names.toSorted().join() + String(Boolean(placeholder));

/** `inherited` holds the keys of the options from above. `globals` are those of its own that are said to reach every command. */
function bodyWith(
  contents: Contents,
  below: Tree['below'],
  inherited: ReadonlySet<string>,
  globals = new Set<string>(),
): Body {
  const seemsInherited = inheritanceIn(contents, [...below.values()]);
  const isInherited = (option: HelpOption): boolean =>
    option.names.some((it) => globals.has(it)) || seemsInherited(option);
  const own = contents.options.filter((option) => !inherited.has(keyOf(option)));
  const passedOn = contents.commands.length
    ? new Set([...inherited, ...own.filter(isInherited).map(keyOf)])
    : inherited;
  const subcommandOf = (command: HelpCommand): Subcommand => {
    const { names, description } = command;
    const tree = below.get(command);
    const topics = names[0] === 'help' ? contents.commands.flatMap((it) => it.names) : [];
    const known = tree?.screen ?? { ...contentsOf(command), ...(topics.length && { choices: topics }) };
    return { names, description, body: bodyWith(known, tree?.below ?? new Map<HelpCommand, Tree>(), passedOn) };
  };
  return {
    options: own.map((option) => ({ ...optionOf(option), local: !isInherited(option) })),
    positionals: [...firstArgument(contents), { name: UNDECLARED, source: files(), variadic: true }],
    commands: contents.commands.map(subcommandOf),
  };
}

/** `globals` are the options that stand on a screen of their own. */
export function bodyOf({ screen, below }: Tree, globals: readonly HelpOption[]): Body {
  const options = distinct([...screen.options, ...globals]);
  return bodyWith({ ...screen, options }, below, new Set(), new Set(globals.flatMap(({ names }) => names)));
}
