# Lets the test driver see prompts and read the line. See src/testing/session.ts.

def _driver_idle [] { print --no-newline "\e]7770;idle\a" }

$env.config.show_banner = false
$env.config.show_hints = false
$env._driver_prompts = 0
$env.config.hooks.pre_prompt = $env.config.hooks.pre_prompt? | append {|| $env._driver_prompts += 1 }
$env.PROMPT_COMMAND = {|| $"\e]7770;prompt ($env._driver_prompts)\a>>> " }
$env.PROMPT_COMMAND_RIGHT = ''
$env.PROMPT_INDICATOR = ''
$env.PROMPT_INDICATOR_VI_INSERT = ''

$env.config.keybindings ++= [
  [keycode event];
  [f5 {edit: movetostart}]
  [f6 {edit: moveleft}]
  [f7 {edit: clear}]
  [f8 {send: submit}]
  [f9 {send: executehostcommand, cmd: '_driver_idle'}]
  [f10 {send: executehostcommand, cmd: 'commandline | save --force $env.TABRULE_DRIVER_FILE; _driver_idle'}]
] | each {|key|
  # An open menu would take the key for itself.
  {name: $"driver_($key.keycode)", modifier: none, keycode: $key.keycode, mode: [emacs vi_insert], event: [{send: esc} $key.event]}
}
