// Only the test kit imports these, which keeps them out of an author's bundle.
import { bashDriver } from './bash/driver.js';
import { zshDriver } from './zsh/driver.js';
import { fishDriver } from './fish/driver.js';
import { nushellDriver } from './nushell/driver.js';
import { powershellDriver } from './powershell/driver.js';
import type { DriverForm } from './driver.js';
import type { ShellName } from './index.js';

export const drivers: Record<ShellName, DriverForm> = {
  bash: bashDriver,
  zsh: zshDriver,
  fish: fishDriver,
  nushell: nushellDriver,
  powershell: powershellDriver,
};
