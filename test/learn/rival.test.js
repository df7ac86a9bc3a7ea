import { expect } from 'chai';
import { plant } from '../support/folders.js';
import { printing, userWithScreens } from '../support/learning.js';
import { COMPINIT } from '../support/shells.js';
import { SCREENS } from './screens.js';

const FOLDER = 'a/folder/whose/name/is/much/longer/than/a/short/excerpt/would/be';
const NAMES = 'tool post burst anno forw inc';
const ALSO = 'which also completes anno, burst, forw, inc and 1 more';
const FUNCTION = { [`${FOLDER}/_letters`]: `#compdef ${NAMES}\ncompadd crumpled\n` };
const FPATH = `fpath=(~/${FOLDER} $fpath)\n`;

const RIVALS = [
  [
    'bash',
    {
      '.bashrc': `. ~/${FOLDER}/mail\n`,
      [`${FOLDER}/mail`]: `_letters() { :; }\ncomplete -o default -F _letters ${NAMES}\n`,
    },
    `_letters from ~/${FOLDER}/mail, ${ALSO}`,
  ],
  ['zsh', { '.zshrc': FPATH + COMPINIT, ...FUNCTION }, `_letters from ~/${FOLDER}/_letters, ${ALSO}`],
  [
    'fish',
    {
      '.config/fish/config.fish': `set -a fish_complete_path ~/${FOLDER}\n`,
      [`${FOLDER}/tool.fish`]: 'complete -c tool -a "(__letters)"\nfunction __letters; echo crested; end\n',
    },
    `(__letters)' from ~/${FOLDER}/tool.fish`,
  ],
];

describe('a completion that stands in the way of tabrule add (--full)', () => {
  for (const [shell, files, words] of RIVALS) {
    it(`is named in ${shell}, and --force replaces it`, async () => {
      const user = userWithScreens(SCREENS.cobra, files);
      expect((await user.tabrule(`add tool --shell ${shell}`)).stderr).to.include(`${words}). To use`);
      expect((await user.tabrule(`add tool --shell ${shell} --force`)).stdout).to.include('TAB will complete tool');
      expect(await user.tabs(shell, 'tool cre', 'tool crew hi')).to.deep.equal(['tool crew ', 'tool crew hire ']);
    });
  }

  it('is replaced by --force in a zsh that has no compinit, and goes on serving its other commands', async () => {
    const user = userWithScreens(SCREENS.cobra, { '.zshrc': FPATH, ...FUNCTION });
    plant(user.bin, { post: printing({}) });
    await user.tabrule('add tool --shell zsh --force');
    expect(await user.tabs('zsh', 'tool cre', 'post cr')).to.deep.equal(['tool crew ', 'post crumpled ']);
  });

  it('is named with its file if tabrule wrote it', async () => {
    const user = userWithScreens(SCREENS.cobra, { 'own.yaml': 'version: 1\nname: tool\n' });
    await user.tabrule(`completion install --from ${user.home}/own.yaml --shell zsh`);
    expect((await user.tabrule('add tool --shell zsh')).stderr).to.include(
      '(_tabrule_tool from ~/.local/share/tabrule/zsh/_tool)',
    );
  });
});
