import { expect } from 'chai';
import { folderWith } from '../support/folders.js';
import { runNode, TABRULE } from '../support/run.js';

const load = (d) => runNode(TABRULE, ['completion', 'bash', '--from=d'], { cwd: folderWith({ d }) });
const HEAD = 'version: 1\nname: a\n';

describe('a definition file with a slip', () => {
  for (const [text, message] of [
    ['// mine\n{\n"version": 1,\n"name": "a"\n}', '1:1: a // comment'],
    ['{\n  "version": 1, // first\n  "name": "a"\n}', '2:17: a // comment'],
    ['{\n  "version": 1 // first\n}', '2:16: a // comment'],
    ['{\n  "version": 1,\n  "name": "a" // last\n}', '3:15: a // comment'],
    ['{\n  // note: a, b\n  "version": 1\n}', '2:3: a // comment'],
    ['{\n  /* one,\n  two */\n  "version": 1\n}', '2:3: a /* */ comment'],
    ['{"version": 1, /* x */ "name": "a"}', '1:16: a /* */ comment'],
    [`${HEAD}// rules\nrules: []`, '3:1: a // comment'],
    [`\`\`\`yaml\n${HEAD}\`\`\`\n`, '1:1: a Markdown code fence'],
    ['```json\n{"version": 1}\n```\n', '1:1: a Markdown code fence'],
    [`${HEAD}~~~\n`, '3:1: a Markdown code fence'],
    ['version:\u00a01\nname: a', '1:9: a no-break space (U+00A0)'],
    ['version: 1\nname:\u00a0a\nrules: []', '2:6: a no-break space'],
    ['version\u00a0: 1\nname: a', '1:8: a no-break space'],
    [`${HEAD}rules:\n\u00a0\u00a0- on: x`, '4:1: a no-break space'],
    [`${HEAD}rules:\n  -\u00a0on: x`, '4:4: a no-break space'],
    [`${HEAD}rules:\n  - on: x\n    description:\u00a0Go`, '5:17: a no-break space'],
    ['{"version": 1, "name":\u00a0"a"}', '1:23: a no-break space'],
    [`${HEAD}\u200brules: []`, '3:1: an unusual or invisible space (U+200B)'],
    ['{“version”: 1, “name”: “a”}', '1:2: the typographic quote “'],
    ['version: 1\nname: ‘a’', '2:7: the typographic quote ‘'],
    ['{"version": 1,\n"name": "a”,\n"rules": []}', '2:11: the typographic quote ”'],
    // These have a mistake of their own, beside text that only looks like a slip.
    [`${HEAD}description: It says\n  “Go” to all\nrules: []\nrulse: []`, '6:1: unknown key "rulse"'],
    [`${HEAD}rules:\n  - { on: x, description: “Go” // there, hiden: true }`, '4:42: unknown key "hiden"'],
    [`${HEAD}description: |\n  // a\n  \`\`\`\nrulse: []`, '6:1: unknown key "rulse"'],
    [`${HEAD}rules:\n  - on: x\n    description: |\n      // a\nrulse: []`, '7:1: unknown key "rulse"'],
    ['{"version": 1, "name": "a", "rules": [{"on": "// “x”"}], "rulse": []}', '1:58: unknown key "rulse"'],
  ]) {
    it(`reports ${message} for ${JSON.stringify(text)}`, async () => {
      expect((await load(text)).stderr).to.include(`d:${message}`);
    });
  }

  it('keeps the same characters where they are text', async () => {
    const { stdout, stderr } = await load(`${HEAD}rules:\n  - on: x\n    description: “Go” // there:\u00a0now`);
    expect(stderr).to.equal('');
    expect(stdout).to.include('// there');
  });
});
