/** Text that no shell reads specially in any place of an argument but the first. */
export const PLAIN = /^[\w%+,./:=@-]+$/;

/** A string literal of bash, zsh and sh. */
export function posixString(text: string): string {
  // Each apostrophe gets a double-quoted piece, since zsh's RC_QUOTES changes what '' means.
  return `'${text.replace(/'+/g, `'"$&"'`)}'`;
}

export function posixArray(variable: string, values: readonly string[]): string {
  return `${variable}=(${values.map(posixString).join(' ')})`;
}
