import ask from '../../../completions/nushell/ask.nu';
import keep from '../../../completions/nushell/keep.nu';
import prelude from '../../../completions/nushell/prelude.nu';
import runtime from '../../../completions/nushell/runtime.nu';
import show from '../../../completions/nushell/show.nu';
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
    runtime: [ask, keep, show, runtime],
    assign: (variable, values) => `const ${variable} = [${values.map(nushellString).join(' ')}]`,
  },
  setup: nushellSetup,
  driver: {
    args: ['--no-history'],
    runsFirst: (file) => ['--execute', `source ${nushellString(file)}`],
    // F5 to F10, since it binds no sequence of keys.
    keys: {
      start: '\x1b[15~',
      left: '\x1b[17~',
      kill: '\x1b[18~',
      enter: '\x1b[19~',
      signal: '\x1b[20~',
      line: '\x1b[21~',
    },
    // eslint-disable-next-line no-control-regex -- from the prompt's signal until the cursor is shown again
    redraw: /\x1b\]7770;[^]*\x1b\[\?25h/,
    source: 'npm install --global nushell, or brew install nushell',
    rcFile: `${process.platform === 'darwin' ? 'Library/Application Support' : '.config'}/nushell/config.nu`,
    prelude,
    listKeys: '',
    emptyListing: 'NO RECORDS FOUND',
    continuesLines: false,
  },
};
