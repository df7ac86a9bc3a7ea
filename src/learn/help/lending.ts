// Gives each command the options that its screen leaves to another command's, or to a topic such as `help testflags`.
import type { Tree } from './body.js';
import type { HelpCommand } from './commands.js';
import { distinct, type HelpOption } from './options.js';
import { lendersOfOptions } from './references.js';
import type { Screen } from './screen.js';

const TOPIC_OF_OPTIONS = /^\S*(flag|option)\S*$/;

function treeAt(root: Tree, words: readonly string[]): Tree | undefined {
  return words.reduce<Tree | undefined>(
    (tree, word) => [...(tree?.below ?? [])].find(([{ names }]) => names.includes(word))?.[1],
    root,
  );
}

/** `readTopic` starts the program with `help TOPIC`. It is called once for a topic, and only if a screen has named that line. */
export async function withLentOptions(
  root: Tree,
  name: string,
  readTopic: (topic: string) => Promise<Screen | undefined>,
): Promise<Tree> {
  const topics = new Map<string, Screen | undefined>();

  async function lenderTo({ text }: Screen, words: readonly string[]): Promise<Screen | undefined> {
    const command = treeAt(root, words);
    if (command) return command.screen;
    const topic = words.join(' ');
    const line = `${name} help ${topic}`;
    // What the first screen points to is global, and has been read.
    if (!TOPIC_OF_OPTIONS.test(topic) || !text.includes(line) || root.screen.text.includes(line)) return undefined;
    if (!topics.has(topic)) topics.set(topic, await readTopic(topic));
    return topics.get(topic);
  }

  async function withLent({ screen, below }: Tree, lenders: readonly string[][]): Promise<Tree> {
    const options: HelpOption[] = [...screen.options];
    for (const words of lenders) options.push(...((await lenderTo(screen, words))?.options ?? []));
    const commands = new Map<HelpCommand, Tree>();
    for (const [command, tree] of below)
      commands.set(command, await withLent(tree, lendersOfOptions(tree.screen.text, name)));
    return { screen: { ...screen, options: distinct(options) }, below: commands };
  }

  return withLent(root, []);
}
