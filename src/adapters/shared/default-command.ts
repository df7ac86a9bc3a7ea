import { type Body, type LazyBody, mapBody } from './body.js';

function hasDefaultBelow(body: Body | LazyBody): boolean {
  return (
    !('load' in body) && (body.defaultCommand !== undefined || body.commands.some((it) => hasDefaultBelow(it.body)))
  );
}

/**
 * The commands below a default command that has a name stand in two places. If they have defaults of their own, that
 * doubles at each level, so the second copy is made only for a line that reaches it.
 */
function secondCopy(body: Body | LazyBody): Body | LazyBody {
  return 'load' in body || !hasDefaultBelow(body) ? body : { load: () => body };
}

/**
 * One body for a command and its default command. Read side by side, the named commands would not know the default
 * one's options, and would offer themselves as their values.
 */
export function absorbDefault(body: Body, own: Body, isNamed: boolean): Body {
  const taken = new Set(body.commands.flatMap(({ names }) => names));
  const inherited = own.options.filter(({ local }) => !local);
  const commands = own.commands.map((command) => ({
    ...command,
    names: command.names.filter((name) => !taken.has(name)),
    body: mapBody(isNamed ? secondCopy(command.body) : command.body, (below) => ({
      ...below,
      options: [...below.options, ...inherited],
    })),
  }));
  return {
    setsRestAside: body.setsRestAside,
    ...own,
    options: [...own.options.map((option) => ({ ...option, local: true })), ...body.options],
    commands: [...body.commands, ...commands.filter(({ names }) => names.length)],
  };
}
