import { expect } from 'chai';
import { join } from 'node:path';
import { typeErrors } from '../support/compile.js';
import { projectWithCopy } from '../support/folders.js';

describe('the published types', () => {
  it('give match.get() the type that a declaration implies', async () => {
    expect(typeErrors(['test/grammar/types.ts'])).to.equal('');
  });
});

describe('a module that exports rules', () => {
  it('compiles with declaration: true, where tabrule is installed', async () => {
    const project = projectWithCopy({
      'rules.mts': `import { arg, cached, dispatcher, files, many, on, option, optional, output, pair, under } from 'tabrule';
        export const options = [option('--a'), option('--b', { value: ['x'], parse: Number })] as const;
        export const tokens = [many(arg('c', pair({ k: files() }))), optional(arg('d', output('ls')))] as const;
        export const rules = [on(tokens, { options }, (match) => match.args), under('e', [])];
        export const kept = cached(() => ['a'], { seconds: 1 });
        export const tool = dispatcher(rules);
        export const outcome = tool.dispatch('e');`,
    });
    expect(typeErrors([join(project, 'rules.mts')], '--declaration')).to.equal('');
  });
});
