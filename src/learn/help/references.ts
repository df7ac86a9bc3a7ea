// Finds the sentences in which a screen says that some of its words are listed on another one.
import { escaped } from './pointers.js';

/** A longer one is a table, whose rows have nothing to do with each other. */
const LONGEST_SENTENCE = 300;
/** A colon leads on to the next paragraph. */
const BETWEEN_SENTENCES = /(?<=\.)\s+|(?<![:\n])\n\n+|(?<![:\n])\n(?=[A-Z][a-z])/;

function sentencesOn(screen: string): string[] {
  const sentences = screen.split(BETWEEN_SENTENCES).filter(({ length }) => length <= LONGEST_SENTENCE);
  return sentences.map((it) => it.trim().replace(/\n+/g, ' '));
}

/** Gives the words that `line` captures after the program's name, in the sentences that are `about` something. */
function wordsNamed(screen: string, name: string, about: RegExp, line: string): string[][] {
  const pattern = new RegExp(String.raw`(?<![\w-])${escaped(name)} ${line}`, 'g');
  const found = sentencesOn(screen).flatMap((sentence) =>
    about.test(sentence) ? Array.from(sentence.matchAll(pattern), ([, words = '']) => words) : [],
  );
  return Array.from(new Set(found), (words) => words.split(' '));
}

/** No argument follows, so these words are the whole line that the screen tells the user to type. */
const WHOLE = String.raw`(?=["'’”]|\.?$| (?:to|for) )`;
const TO_SEE = String.raw`\b(?:for|lists?|see|shows?|view)\b`;

const ABOUT_GLOBAL_OPTIONS = new RegExp(
  String.raw`^(?=.*${TO_SEE}).*(?:\b(?:global|common|shared)\b.* (?:options|flags)|(?:options|flags) .*\b(?:all|any|every) (?:sub)?command)`,
  'i',
);

/** The arguments that list the options of all commands, as in `Use "tool options" for a list of global options`. */
export function pointersToGlobalOptions(screen: string, name: string): string[][] {
  const line = String.raw`((?:help |--help[ =-])?(?:global[_-]?)?(?:options|flags)|(?:help |--help[ =-])globals?)${WHOLE}`;
  return wordsNamed(screen, name, ABOUT_GLOBAL_OPTIONS, line);
}

const ABOUT_ALL_COMMANDS = new RegExp(String.raw`${TO_SEE}.{0,20} (?:all|of) (?:\w+ ){0,2}commands\b`, 'i');

/** The arguments that list the commands, as in `Run "tool commands" to see all commands`. */
export function pointersToCommands(screen: string, name: string): string[][] {
  return wordsNamed(screen, name, ABOUT_ALL_COMMANDS, `(list|commands|list-commands)${WHOLE}`);
}

const WORDS = String.raw`[a-z][\w:-]*(?: [a-z][\w:-]*){0,2}?`;

/**
 * The commands or topics whose options a command takes too. Its screen says "For the build flags, see 'tool help build'",
 * "For more options, run: tool plan -help" or "An alias for 'tool apply -destroy'".
 */
export function lendersOfOptions(screen: string, name: string): string[][] {
  const aboutOptions = /flags?\b|\boptions\b/i;
  return [
    ...wordsNamed(screen, name, aboutOptions, `help (${WORDS})${WHOLE}`),
    ...wordsNamed(screen, name, aboutOptions, `(${WORDS}) --?h(?:elp)?${WHOLE}`),
    ...wordsNamed(screen, name, /\balias (?:for|of)\b/, `(${WORDS})(?:${WHOLE}|(?= -))`),
  ];
}
