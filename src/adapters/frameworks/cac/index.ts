import { DefinitionError } from '../../../grammar/errors.js';
import { HELP_LINE, whenNeeded } from '../entry-point.js';
import type { AdapterSettings } from '../framework.js';
import type { Cac } from './adapter.js';

const serve = whenNeeded(() => import('./adapter.js'));

/**
 * Gives a cac program TAB completion. Call it once, after its commands are declared and before `parse()`. It serves
 * `completion` and `complete` and exits; for any other command line it returns.
 */
export async function addCompletion(cli: object, settings: AdapterSettings = {}): Promise<void> {
  const given = cli as Partial<Cac> | undefined;
  if (!Array.isArray(given?.commands) || !Array.isArray(given.globalCommand?.options)) {
    throw new DefinitionError('addCompletion: expected an instance of cac 6 or later, as cac(name) gives');
  }
  const cac = cli as Cac;
  await serve(cac, settings);
  if (cac.commands.some(({ name, aliasNames }) => [name, ...aliasNames].includes('completion'))) return;
  // A real command would take its word away from the default command.
  const { helpCallback } = cac.globalCommand;
  cac.globalCommand.helpCallback = (sections) => {
    const line = { body: `${HELP_LINE} with: ${settings.name ?? cac.name} completion install` };
    return [...(helpCallback?.(sections) ?? sections), ...(cac.matchedCommandName ? [] : [line])];
  };
}
