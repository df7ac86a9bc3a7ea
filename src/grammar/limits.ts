/** The sizes past which input is refused. docs/limits.md lists them for users. */
export const limits = {
  lineBytes: 64 * 1024,
  fileBytes: 16 * 1024 * 1024,
  nesting: 64,
  aliasedValues: 100_000,
  candidates: 100_000,
} as const;
