/** `foreign` is a process that runs, but that this user may not signal. */
export function processState(pid: number): 'own' | 'foreign' | 'gone' {
  try {
    process.kill(pid, 0);
    return 'own';
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM' ? 'foreign' : 'gone';
  }
}
