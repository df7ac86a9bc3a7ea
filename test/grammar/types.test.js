import { expect } from 'chai';
import { typeErrors } from '../support/compile.js';

describe('the published types', () => {
  it('give match.get() the type that a declaration implies', async () => {
    expect(await typeErrors(['test/grammar/types.ts'])).to.equal('');
  });
});
