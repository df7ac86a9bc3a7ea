// Notices that a program can make a completion of its own, which may know more than its help shows.
import type { DefinitionData } from './definition-data.js';

type Mapping = Readonly<Record<string, unknown>>;

const SHELL = '(?:shell|tab|bash|zsh|fish)';
const VERB = '(?:gen|generate|install|setup|show|print|dump|get|emit)';
const GAP = '[-_:]?';
/** Such as `completions`, `genautocomplete`, `generate-shell-completion` or `completion-script-bash`. */
const NAME = new RegExp(
  `^(?:${VERB}${GAP})?(?:${SHELL}${GAP})?(?:(?:auto${GAP})?completions?|auto${GAP}complete)(?:${GAP}(?:script|${SHELL}))*$`,
  'i',
);
/** Alone, "complete" more often means to finish something. */
const WITH_A_SHELL = new RegExp(`^(?:complete${GAP}${SHELL}|${SHELL}${GAP}complete)$`, 'i');
const OF_A_SHELL = /\b(?:shells?|bash|zsh|fish|tab)\b/i;
/** Programs for language models and editors have completions too. */
const OF_SOMETHING_ELSE = /\b(?:chat|prompts?|models?|llm|text|tokens?|api|editor|lsp|jobs?|tasks?|percent\w*|repl)\b/i;

/** How far below the top a command or an option is looked for, as in `util shell-completion`. */
const LEVELS = 2;

const textsIn = (data: unknown): string[] =>
  typeof data === 'string' ? [data] : Object.values(data ?? {}).flatMap(textsIn);

function isForCompletion(word: string, description: unknown): boolean {
  const [name, text] = [word.replace(/^-+/, ''), textsIn(description).join(' ')];
  if (WITH_A_SHELL.test(name)) return true;
  if (/^complete$/i.test(name)) return OF_A_SHELL.test(text) && /completion/i.test(text);
  return NAME.test(name) && (OF_A_SHELL.test(`${name} ${text}`) || !OF_SOMETHING_ELSE.test(text));
}

function commandIn({ commands = [] }: DefinitionData): string | undefined {
  const named = commands.flatMap(({ name, aliases, description }) =>
    textsIn([name, aliases]).filter((it) => isForCompletion(it, description)),
  );
  return named.map((it) => `${it} --help`)[0];
}

function usesOf({ name, aliases, value, description }: Mapping): string[] {
  const names = textsIn([name, aliases]);
  // Of a value, only one that names a shell is plain enough: `--wait-for completion` means something else.
  const values = textsIn(value).filter((it) => new RegExp(SHELL).test(it) && isForCompletion(it, ''));
  return [...names.filter((it) => isForCompletion(it, description)), ...values.map((it) => [names[0], it].join(' '))];
}

/** Gives the line that the user should look at, such as `shed completion --help` or `just --completions`. */
export function ownCompletion(name: string, data: DefinitionData): string | undefined {
  let level = [{ path: name, data }];
  for (let depth = 0; depth < LEVELS; depth++) {
    for (const { path, data: each } of level) {
      const words = commandIn(each) ?? each.options?.flatMap(usesOf)[0];
      if (words !== undefined) return `${path} ${words}`;
    }
    level = level.flatMap(({ path, data: { commands = [] } }) =>
      commands.map((it) => ({ path: [path, ...textsIn(it.name)].join(' '), data: it })),
    );
  }
  return undefined;
}
