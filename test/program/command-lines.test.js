import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { projectWith } from '../support/folders.js';
import { runNode, TABRULE } from '../support/run.js';

describe('the lines that seed a snapshot', () => {
  it('get past a number whose range leaves out 1', async () => {
    const source = `#!/usr/bin/env node
      import { arg, dispatcher, number, on, runCli } from 'tabrule';
      await runCli(dispatcher([on(['port', arg('port', number({ min: 1024 })), 'open'], () => {})]));`;
    const file = join(projectWith({ 'net.js': source }), 'net.js');
    await runNode(TABRULE, ['snapshot', file, `${file}.txt`, '--seed']);
    expect(readFileSync(`${file}.txt`, 'utf8')).to.include('net port 1024 open ');
  });
});
