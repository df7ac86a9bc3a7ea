/** What learning one program may take. docs/learn.md lists these for users. */
export const limits = {
  secondsForStart: 15,
  seconds: 120,
  screens: 250,
  /** Levels of subcommands. */
  depth: 3,
  startsAtOnce: 4,
  outputCharacters: 1024 * 1024,
} as const;
