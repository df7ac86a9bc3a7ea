/**
 * This process was started by a completion script. Checking the definition is then left out: it costs a large program
 * more than the whole answer does, nobody would see the error, and printing the script has checked it already.
 */
export const AT_TAB =
  process.env.COMP_LINE !== undefined &&
  process.argv[2] === 'complete' &&
  process.argv.some((word) => word === '--shell=bash' || word === '--shell=zsh' || word === '--shell=fish');
