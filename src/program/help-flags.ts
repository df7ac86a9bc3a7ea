/** Whether a line may ask for help or the version. Only then is the code loaded that can tell. */
export function mayAskForText(argv: readonly string[], hasVersion: boolean): boolean {
  return argv.some((word) => /^(--help(=|$)|-[^-=]*h)/.test(word) || (hasVersion && /^--version(=|$)/.test(word)));
}
