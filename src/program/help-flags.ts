/** Whether a line may ask for help or the version. Only then is the code loaded that can tell. */
export function mayAskForText(argv: readonly string[], hasVersion: boolean): boolean {
  return ['--help', '-h', ...(hasVersion ? ['--version'] : [])].some((flag) => argv.includes(flag));
}
