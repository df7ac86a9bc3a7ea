import prelude from '../../../completions/bash/prelude.bash';
import type { DriverForm } from '../driver.js';

export const bashDriver: DriverForm = {
  args: ['--noprofile', '-i'],
  rcFile: '.bashrc',
  prelude,
  env: { BASH_SILENCE_DEPRECATION_WARNING: '1' },
  // It lists at the second TAB that changes nothing.
  listKeys: '\t\t',
  continuesLines: true,
};
