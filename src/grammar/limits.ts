import { MOST_BYTES } from '../system/sizes.js';

/** The sizes past which input is refused. docs/limits.md lists them for users. */
export const limits = {
  lineBytes: 64 * 1024,
  fileBytes: MOST_BYTES,
  nesting: 64,
  aliasedValues: 100_000,
  candidates: 100_000,
} as const;
