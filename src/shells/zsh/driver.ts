import prelude from '../../../completions/zsh/prelude.zsh';
import type { DriverForm } from '../driver.js';
import { isolated } from './isolate.js';

export const zshDriver: DriverForm = {
  args: ['-d', '-i'],
  rcFile: '.zshrc',
  prelude: isolated(prelude),
  basics: 'autoload -Uz compinit; compinit -u -D',
  // The prelude binds this to list-choices.
  listKeys: '\x18d',
  continuesLines: true,
};
