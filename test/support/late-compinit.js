const ONCE_IDLE = 'exec {fd}</dev/null; idle() { zle -F $1; late }; zle -F $fd idle';

/** The ways in which plugin managers put work off until after the first prompt. Each calls the function `late`. */
export const DEFERRALS = {
  'zle-line-init': 'init() { zle -D zle-line-init; late }; zle -N zle-line-init init',
  'an idle handler': ONCE_IDLE,
  'a timer': 'sched +1 late',
};

/** Lines of a .zshrc that add a plugin's completions and run compinit, late. */
export function lateCompinit(how = 'zle-line-init', then = '') {
  return `late() { fpath+=~/plugins/p; autoload -Uz compinit; compinit -u; ${then}\n: >>~/ran }\n${DEFERRALS[how]}\n`;
}

export const PLUGIN = { 'plugins/p/_plugged': '#compdef plugged\ncompadd in' };
