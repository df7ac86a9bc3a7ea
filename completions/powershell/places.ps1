# Reports where the profile is, which differs from system to system.

[Console]::OutputEncoding = [System.Text.UTF8Encoding]::new($false)
[Console]::Write("`u{1e}profile=$PROFILE`u{1e}")
