import prelude from '../../../completions/fish/prelude.fish';
import type { DriverForm } from '../driver.js';

export const fishDriver: DriverForm = {
  args: ['-i'],
  rcFile: '.config/fish/config.fish',
  prelude,
  // Without these, fish starts to index every manual page in the background.
  folders: ['.local/share/fish/generated_completions', '.cache/fish/generated_completions'],
  env: { fish_greeting: '' },
  listKeys: '',
  continuesLines: false,
  standIn: (name) => `function ${name}; end`,
};
