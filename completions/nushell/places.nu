# Reports where Nushell keeps its files, which differs from system to system.

print --no-newline $"\u{1e}data=($nu.data-dir)\u{1e}\u{1e}config=($nu.config-path)\u{1e}"
