// Some parsers take any word with a dash for an option, so such a value reaches the program only as in `--level=-1`.
import { WordSource } from '../../grammar/plain-sources.js';
import type { Source } from '../../grammar/source.js';
import { type Body, type LazyBody, mapBody, type Subcommand } from './body.js';

/** The source without its fixed words that are like options, or undefined if it has none. */
function without(likeOption: RegExp, source: Source): Source | undefined {
  if (!(source instanceof WordSource)) return undefined;
  const { candidates, closed, keepOrder } = source.outline;
  const others = candidates.filter(({ value }) => !likeOption.test(value));
  return others.length < candidates.length ? new WordSource(others, closed, keepOrder) : undefined;
}

/** Keeps the values that are like options from being offered as words of their own. */
export function withoutDashedValues(lazy: Body | LazyBody, likeOption: RegExp): Body | LazyBody {
  // A default command may be among the commands too.
  const changed = new Map<Body | LazyBody, Body | LazyBody>();
  const inCommand = (command: Subcommand): Subcommand => {
    const body = changed.get(command.body) ?? withoutDashedValues(command.body, likeOption);
    changed.set(command.body, body);
    return { ...command, body };
  };
  return mapBody(lazy, (body) => ({
    ...body,
    options: body.options.map((option) => {
      const values = option.values.map((value) => ({ ...value, detached: without(likeOption, value.source) }));
      return values.some(({ detached }) => detached) ? { ...option, values } : option;
    }),
    positionals: body.positionals.map((it) => ({ ...it, source: without(likeOption, it.source) ?? it.source })),
    commands: body.commands.map(inCommand),
    defaultCommand: body.defaultCommand && inCommand(body.defaultCommand),
  }));
}
