/** Ends a process, or with a negative number its group, unless it has ended already. */
export function kill(target: number): void {
  try {
    process.kill(target, 'SIGKILL');
  } catch {
    // There is nothing left to end.
  }
}
