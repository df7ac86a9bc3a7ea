/** Ends a process, or with a negative number its group, unless it has ended already. Windows has no groups. */
export function kill(target: number): void {
  try {
    process.kill(process.platform === 'win32' ? Math.abs(target) : target, 'SIGKILL');
  } catch {
    // There is nothing left to end.
  }
}
