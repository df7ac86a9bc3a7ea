import prelude from '../../../completions/nushell/prelude.nu';
import type { DriverForm } from '../driver.js';
import { nushellString } from './quote.js';

export const nushellDriver: DriverForm = {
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
};
