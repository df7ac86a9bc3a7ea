export { candidatesFor } from './candidates.js';
export { openShell, type ShellSession, type ShellSettings } from './session.js';
