// An upgrade behind a wrapper is seen, though the wrapper and the first screen stay as they were.
import { expect } from 'chai';
import { plant } from '../support/folders.js';
import { printing, userWithScreens } from '../support/learning.js';

const HELP = { '--help': '  --all  All of it' };

describe('list sees a change of the file that a wrapper names (--full)', () => {
  for (const [how, code] of Object.entries({
    'in two quoted parts, after a long header': `${'# Note\n'.repeat(700)}basedir_abs=\${0%/*}\nexec "$basedir_abs"/'lib/real' "$@"`,
    'from a variable of its own': 'HERE=$(dirname "$0")\nexec "${HERE}/lib/real" "$@"',
    'without quotes': 'exec $(dirname $0)/lib/real "$@"',
    'in a function': 'main() {\n  exec "$(dirname "$0")/lib/real" "$@"\n}\nmain "$@"',
  })) {
    it(how, async () => {
      const user = userWithScreens({});
      plant(user.bin, { tool: `#!/bin/sh\n${code}\n`, 'lib/real': printing(HELP) });
      await user.tabrule('add tool --shell bash');
      expect((await user.tabrule('list')).stdout).to.include('current');
      plant(user.bin, { 'lib/real': printing({ ...HELP, other: 'More' }) });
      expect((await user.tabrule('list')).stdout).to.include('changed');
    });
  }
});
