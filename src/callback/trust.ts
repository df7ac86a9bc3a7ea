// Tells a script whether it can still trust its table.
import { filesToWatch } from '../release/files.js';
import { findCommand } from '../system/find-command.js';
import type { Program } from './program.js';
import type { Request } from './request.js';
import { formatOf } from './script-format.js';

/** Whether the script's table was made from this definition. */
export function hasSameTable(request: Request, program: Program): boolean {
  return request.flags.get('fingerprint') === program.fingerprint?.(formatOf(request).version);
}

/** What a reply says of the script's table: that it is another definition's, or which files make up this release. */
export function trustBlocks(request: Request, program: Program): string[] {
  const { flags } = request;
  if (!flags.has('fingerprint')) return [];
  if (!hasSameTable(request, program)) return ['stale'];
  if (!flags.has('confirm')) return [];
  const { name, original } = program;
  const notice = original?.isOutdated && `${name} has changed. To learn it again, run: ${original.remedy}`;
  return [['release', ...filesToWatch(program, findCommand(name))].join('\n'), ...(notice ? [`notice ${notice}`] : [])];
}
