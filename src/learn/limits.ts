/** What learning one program may take. docs/learn.md lists these for users. */
export const limits = {
  secondsForStart: 15,
  seconds: 120,
  screens: 250,
  /** Levels of subcommands. */
  depth: 3,
  /** Outside the sandbox, replies that are not help. The first is the last unless a command has given its help. */
  surprises: 3,
  startsAtOnce: 4,
  outputCharacters: 1_000_000,
  /** Of one screen. These three keep the time that reading takes in step with the screen's size. */
  lines: 10_000,
  lineCharacters: 2000,
  linesOfDescription: 200,
} as const;
