import type { CommandHandler, Inner } from './instance.js';

export interface Registered {
  /** Its name, then its aliases. A default command that has no name is `$0`. */
  readonly names: readonly string[];
  readonly handler: CommandHandler;
  readonly isDefault: boolean;
}

/** The commands that the instance holds now. */
export function registeredCommands(inner: Inner): Registered[] {
  const registry = inner.getCommandInstance();
  const handlers = Object.entries(registry.getCommandHandlers());
  if (registry.aliasMap) {
    const aliases = Object.entries(registry.aliasMap);
    return handlers.map(([name, handler]) => ({
      names: [name, ...aliases.filter(([, target]) => target === name).map(([alias]) => alias)],
      handler,
      isDefault: handler === registry.defaultCommand,
    }));
  }

  // yargs 16 shows aliases and the default only in the rows of its help, which hidden commands lack.
  const rows = inner.getUsageInstance().getCommands();
  const commands = handlers.map(([name, handler]) => {
    const [, , isDefault = name === '$0', aliases = []] = rows.findLast(([text]) => text === handler.original) ?? [];
    return { names: [name, ...aliases], handler, isDefault };
  });
  const hidden = commands.filter(({ handler }) => handler.description === false);
  const isUnplaced = registry.hasDefaultCommand() && !commands.some(({ isDefault }) => isDefault);
  return commands.map((it) =>
    isUnplaced && hidden.length === 1 && it === hidden[0] ? { ...it, isDefault: true } : it,
  );
}
