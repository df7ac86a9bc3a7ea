# Reports where the profile is, which differs from system to system, and the data folder.

[Console]::OutputEncoding = [System.Text.UTF8Encoding]::new($false)
[Console]::Write("`u{1e}profile=$PROFILE`u{1e}`u{1e}dataHome=$env:XDG_DATA_HOME`u{1e}`u{1e}finished=yes`u{1e}")
