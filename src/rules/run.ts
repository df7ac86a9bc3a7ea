import { type Site, wayTo } from '../engine/graph.js';
import { LineValues } from '../engine/line-values.js';
import type { Parsed } from '../engine/parsed.js';
import type { Scope } from '../engine/scope.js';
import { synopsisOf } from '../grammar/synopsis.js';
import { writeFully } from '../system/stdout.js';

/** One running of a line, through all its rewrites. */
export class Run {
  /** The program's name, for warnings. */
  name: string | undefined;
  /** Gives what follows the match in a handler's arguments, from the command's match. */
  argumentsFor: ((match: never) => Promise<unknown[]>) | undefined;
  private readonly warned = new Set<unknown>();

  /** Warns of the deprecated commands on the way to a rule, and of such options that the user has set. */
  warnOfDeprecated(site: Site, parsed: Parsed | undefined, scope: Scope): void {
    for (const { rule, shape } of wayTo(site)) {
      const deprecated = 'settings' in shape && shape.settings?.deprecated;
      if (deprecated) this.warn(rule, `"${synopsisOf(rule)}"`, deprecated);
    }
    for (const option of [...scope.options, ...scope.passed].filter(({ deprecated }) => deprecated)) {
      const from = new LineValues(parsed, scope).supplierOf(option);
      const name = `option ${option.names[0]}${from === 'env' ? ` (from ${option.env ?? ''})` : ''}`;
      if (from === 'line' || from === 'env') this.warn(option.names[0], name, option.deprecated);
    }
  }

  private warn(key: unknown, subject: string, advice: boolean | string | undefined): void {
    if (this.warned.has(key)) return;
    this.warned.add(key);
    const start = this.name === undefined ? '' : `${this.name}: `;
    writeFully(2, `${start}warning: ${subject} is deprecated.${typeof advice === 'string' ? ` ${advice}` : ''}\n`);
  }
}
