/** The most that is read from one file or one command. */
export const MOST_BYTES = 16 * 1024 * 1024;
