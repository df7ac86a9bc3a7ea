import { replaceControls } from '../callback/display.js';
import { Cursor } from '../engine/cursor.js';
import { Deadline } from '../engine/deadline.js';
import { type Node, type Place, takes, takesValue } from '../engine/graph.js';
import { link } from '../engine/link.js';
import { positionsAfter } from '../engine/positions.js';
import { optionsIn } from '../engine/scope.js';
import { readsOptions, type Expectation } from '../engine/thread.js';
import { expectationsAt } from '../engine/expectations.js';
import { NoMatchError } from '../grammar/errors.js';
import { isFallback, type RuleLike } from '../grammar/shape.js';
import { fixedCandidates } from '../grammar/source-facts.js';
import { PLAIN, posixString } from '../line/quote.js';
import { dispatcher } from '../rules/dispatcher.js';
import { completionRule } from './completion-rule.js';
import { Layout } from './layout.js';
import { allowsHelpCommand, hasCommand, positionsOfTopic } from './topics.js';
import { type Described, usage } from './usage.js';

const HELP_FLAGS = ['--help', '-h'];

async function expectationsAfter(root: RuleLike, words: readonly string[]): Promise<Expectation[]> {
  return Deadline.over((deadline) =>
    expectationsAt(link(root, true), Cursor.at([...words, ''], true), deadline, () => undefined),
  );
}

/** Whether the program itself has a use for this word here: as an option, a value, a token or another's argument. */
function claims(expectation: Expectation, flag: string): boolean {
  if ((expectation.kind === 'value' && !expectation.mayStop) || expectation.place.scope.byName.has(flag)) return true;
  if (expectation.kind !== 'word') return false;
  if (isFallback(expectation.place.site.shape) && !expectation.node.arg) return true;
  const { source } = expectation.node;
  if (source.outline.kind === 'command')
    return !expectation.thread.cursor.atTypedWord || !readsOptions(expectation.place, expectation.thread);
  return fixedCandidates(source).some(({ value }) => value === flag);
}

/** In the middle of a prefix, as after `select` of `select <animal>`, what matters is the rules below it. */
function placesFor(expectations: readonly { readonly place: Place; readonly node?: Node }[]): Place[] {
  const here = expectations.map(({ place }) => place);
  const site = here[0]?.site;
  if (!site?.isPrefix || here.some((place) => place.site !== site)) return here;
  const isInPrefix = ({ place }: { readonly place: Place }): boolean => place.site === site;
  const below = positionsAfter(
    expectations.flatMap(({ node }) => node ?? []),
    isInPrefix,
  )
    .filter((position) => !isInPrefix(position))
    .map(({ place }) => place);
  return below.length ? below : here;
}

/** The words in front of the first of `flags` that the program has no use for, or undefined if there is no such flag. */
async function wordsBefore(
  root: RuleLike,
  argv: readonly string[],
  flags: readonly string[],
): Promise<string[] | undefined> {
  for (const [at, word] of argv.entries()) {
    if (word === '--') break;
    if (!flags.includes(word)) continue;
    const words = argv.slice(0, at);
    if (!(await expectationsAfter(root, words)).some((expectation) => claims(expectation, word))) return words;
  }
  return undefined;
}

/** Whether the word is `-h` in a cluster with the program's own short options, as in `-lh`. */
function holdsShortHelp(word: string, { place: { scope } }: Expectation): boolean {
  const at = word.indexOf('h');
  const flags = Array.from(word.slice(1, at), (letter) => scope.byName.get(`-${letter}`));
  const after = word.slice(at + 1);
  return flags.every((it) => it?.values.length === 0) && (after === '' || optionsIn(`-${after}`, scope) !== undefined);
}

/**
 * For a line that no rule takes, and whose words can thus be spared: reads the added `flags` as any other option is
 * read. Gives the words in front of a cluster that holds `-h`, and throws if a flag is given a value.
 */
async function wordsBeforeCluster(
  root: RuleLike,
  argv: readonly string[],
  flags: readonly string[],
): Promise<string[] | undefined> {
  for (const [at, word] of argv.entries()) {
    if (word === '--') break;
    const flag = /^-(?!-).*h/.test(word) ? '-h' : flags.find((it) => word.startsWith(`${it}=`));
    if (flag === undefined) continue;
    const words = argv.slice(0, at);
    const expectations = await expectationsAfter(root, words);
    if (expectations.some((it) => claims(it, flag) || claims(it, word))) continue;
    if (flag !== '-h' && expectations.length) throw new NoMatchError(`option ${flag} takes no value (word ${at + 1}).`);
    if (expectations.some((it) => holdsShortHelp(word, it))) return words;
  }
  return undefined;
}

/** The help that argv asks for, or undefined if it asks for none. */
export async function helpFor(program: Described, argv: readonly string[]): Promise<string | undefined> {
  const words = await wordsBefore(program.root, argv, HELP_FLAGS);
  return words && helpAfter(program, words);
}

/** Words that lead nowhere are left out. */
async function helpAfter(program: Described, given: readonly string[]): Promise<string> {
  let words = given;
  let expectations = await expectationsAfter(program.root, words);
  while (words.length && !expectations.some(({ kind }) => kind !== 'value')) {
    words = words.slice(0, Math.min(words.length - 1, 64));
    expectations = await expectationsAfter(program.root, words);
  }
  const atRoot = expectations.every(({ thread }) => !thread.parent && !thread.captured);
  return usage(program, atRoot ? expectations.map(({ place }) => place) : placesFor(expectations), atRoot);
}

/** The answer to `help` and these words. The commands that tabrule adds are in the list, so they have help too. */
async function helpOn(program: Described, words: readonly string[]): Promise<string | undefined> {
  const { name, root } = program;
  const [first] = words;
  if (first === 'help' && !hasCommand(root, first)) return helpOn(program, []);
  if (first === 'completion' && !hasCommand(root, first)) {
    return helpFor({ name, root: dispatcher([completionRule()]).root }, [...words, '--help']);
  }
  const positions = positionsOfTopic(root, words).map((node) => ({ place: node.place, node }));
  return usage(program, words.length ? placesFor(positions) : positions.map(({ place }) => place), !words.length);
}

/** What to print in place of running a line, if it asks for help or the version. `isRefused`: no rule takes it. */
export async function textFor(
  own: Described,
  argv: readonly string[],
  isRefused: boolean,
): Promise<string | undefined> {
  const { root, version } = own;
  const program = { ...own, hasHelpCommand: allowsHelpCommand(root) };
  if (argv[0] === 'help' && isRefused && program.hasHelpCommand) {
    return helpOn(
      program,
      argv.slice(1).filter((word) => !HELP_FLAGS.includes(word)),
    );
  }
  const help = await helpFor(program, argv);
  if (help !== undefined) return help;
  if (version !== undefined && (await wordsBefore(root, argv, ['--version']))) return `${version}\n`;
  const flags = version === undefined ? ['--help'] : ['--help', '--version'];
  const words = isRefused ? await wordsBeforeCluster(root, argv, flags) : undefined;
  return words && helpAfter(program, words);
}

/** The words of a line up to the last that names a command, without the options among them. */
async function commandIn(root: RuleLike, argv: readonly string[]): Promise<string[]> {
  const words: string[] = [];
  let length = 0;
  for (const [at, word] of argv.slice(0, 32).entries()) {
    const expectations = await expectationsAfter(root, argv.slice(0, at));
    const nodes = expectations.flatMap((expectation) => (expectation.kind === 'word' ? expectation.node : []));
    if (word === '--' || !expectations.length) break;
    if (word.startsWith('-') || !nodes.length) continue;
    words.push(word);
    if (nodes.some((node) => !takesValue(node) && takes(node, word))) length = words.length;
  }
  return words.slice(0, length);
}

/** What follows the error for a line: the help of a group that lacks its subcommand, or else where help is found. */
export async function afterError(own: Described, argv: readonly string[], isRefused: boolean): Promise<string> {
  const { name, root } = own;
  const nodes = (isRefused ? await expectationsAfter(root, argv) : []).flatMap((expectation) =>
    expectation.kind === 'word' ? expectation : [],
  );
  const isGroup = nodes.every(({ thread }) => !thread.captured) && nodes.some(({ node }) => !takesValue(node));
  const program = { ...own, hasHelpCommand: allowsHelpCommand(root), layout: new Layout(process.stderr) };
  const help = isGroup ? await helpFor(program, [...argv, '--help']) : undefined;
  if (help !== undefined) return `\n${help}`;
  const words = (await commandIn(root, argv)).map((word) =>
    PLAIN.test(word) ? word : posixString(replaceControls(word)),
  );
  return `See: ${[name, ...words].join(' ')} --help\n`;
}
