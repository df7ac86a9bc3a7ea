import { type Body, mapBody } from './body.js';

/**
 * One body for a command and its default command. Read side by side, the named commands would not know the default
 * one's options, and would offer themselves as their values.
 */
export function absorbDefault(body: Body, own: Body): Body {
  const taken = new Set(body.commands.flatMap(({ names }) => names));
  const inherited = own.options.filter(({ local }) => !local);
  const commands = own.commands.map((command) => ({
    ...command,
    names: command.names.filter((name) => !taken.has(name)),
    body: mapBody(command.body, (below) => ({ ...below, options: [...below.options, ...inherited] })),
  }));
  return {
    setsRestAside: body.setsRestAside,
    ...own,
    options: [...own.options.map((option) => ({ ...option, local: true })), ...body.options],
    commands: [...body.commands, ...commands.filter(({ names }) => names.length)],
  };
}
