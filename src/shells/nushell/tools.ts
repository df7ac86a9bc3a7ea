import ask from '../../../completions/nushell/ask.nu';
import runtime from '../../../completions/nushell/runtime.nu';
import show from '../../../completions/nushell/show.nu';
import store from '../../../completions/nushell/store.nu';
import type { ShellTools } from '../shell.js';
import { nushellString } from './quote.js';
import { nushellSetup } from './setup.js';

const AUTOLOAD = '$nu.data-dir | path join vendor autoload';

export const nushellTools: ShellTools = {
  name: 'nushell',
  command: 'nu',
  title: 'Nushell (nu)',
  quote: nushellString,
  // Nushell cannot evaluate text, but it reads this folder after config.nu.
  loadLine: (command, program) =>
    `mkdir (${AUTOLOAD}); ^${command} | save --force (${AUTOLOAD} ${nushellString(`${program}.nu`)})`,
  script: {
    runtime: [ask, store, show, runtime],
    assign: (variable, values) => `const ${variable} = [${values.map(nushellString).join(' ')}]`,
  },
  setup: nushellSetup,
};
