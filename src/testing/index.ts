export { openShell, type ShellSession, type ShellSettings } from './session.js';
