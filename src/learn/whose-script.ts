// Tells a script that `tabrule add` has installed from one that the program's own `completion install` has.
import { contentOf, installedScripts } from '../setup/files.js';
import { stampIn } from '../shells/script.js';
import type { Places } from '../shells/shell.js';

/** Whether a file holds a script that is served from the definition which `tabrule add` has saved. */
export function isLearnt(name: string, script: string): boolean {
  return (contentOf(script, 'utf8') ?? '').replace(/\\+/g, '/').includes(`/tabrule/learnt/${name}.yaml`);
}

/** The script that the program's own `completion install` has saved, if there is one. */
export function authorsScript(name: string, places: Places): string | undefined {
  const script = installedScripts(name, places).find((file) => stampIn(contentOf(file, 'utf8') ?? ''));
  return script === undefined || isLearnt(name, script) ? undefined : script;
}
