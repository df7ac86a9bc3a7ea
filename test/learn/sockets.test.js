// What a program can reach from the sandbox. Each service here is the test's own, in a folder of its own.
import { closeSync, constants, linkSync, openSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect } from 'chai';
import { execa } from 'execa';
import { folderWith } from '../support/folders.js';
import { describeWithSandbox, bwrapRefusing, learnCarefully, learnFrom } from '../support/learning.js';

const WARNING = 'cannot keep it from the sockets of services';

/** These programs report what happened as the name of their one option. */
const inNode = (code) =>
  folderWith({
    tool: `#!/usr/bin/env node\nconst say = (word) => () => console.log('  --' + word + '  It was');\n${code}`,
  });
const inPerl = (test) =>
  folderWith({
    tool: `#!/usr/bin/env perl\nuse Socket;\nprint '  --', (do { ${test} }) ? 'allowed' : 'refused', "  It was\\n";`,
  });
const outcomeOf = ({ data }) => data?.options[0].name;

async function insideAndOutside(folder, env) {
  return [await learnFrom(folder, env), await learnCarefully(folder, env)].map(outcomeOf);
}

describeWithSandbox('a program in the sandbox (--full)', () => {
  let server, HOME;
  const listen = (place) => new Promise((resolve) => server.listen(place, resolve));
  beforeEach(() => {
    server = createServer((it) => it.end());
    HOME = folderWith();
  });
  afterEach(() => server.close());

  for (const [what, serve] of Object.entries({
    'a port': async () => {
      await listen({ host: '127.0.0.1', port: 0 });
      return { host: '127.0.0.1', port: server.address().port };
    },
    'a socket': async (path) => {
      await listen(path);
      return path;
    },
    'a socket that was linked into place': async (path) => {
      await listen(`${path}.new`);
      linkSync(`${path}.new`, path);
      rmSync(`${path}.new`);
      return path;
    },
    'a socket that was bound by a relative path': async (path) => {
      const before = process.cwd();
      process.chdir(HOME);
      await listen('service').finally(() => process.chdir(before));
      return path;
    },
  })) {
    it(`cannot reach ${what}`, async () => {
      const address = JSON.stringify(await serve(join(HOME, 'service')));
      const tool = inNode(
        `require('net').connect(${address}).on('connect', say('reached')).on('error', say('refused'));`,
      );
      expect(await insideAndOutside(tool, { HOME })).to.deep.equal(['--refused', '--reached']);
    });
  }

  for (const type of ['SOCK_DGRAM', 'SOCK_RAW']) {
    it(`cannot make a pair of ${type}, which could send to any socket`, async () => {
      const tool = inPerl(`socketpair(my $one, my $other, AF_UNIX, ${type}, 0)`);
      expect(await insideAndOutside(tool)).to.deep.equal(['--refused', '--allowed']);
    });
  }

  it('finds no io_uring', async () => {
    // With no entries this makes no ring, but only a kernel without the call answers ENOSYS.
    const tool = inPerl('syscall(425, 0, 0); !$!{ENOSYS}');
    expect(outcomeOf(await learnFrom(tool))).to.equal('--refused');
  });

  it('is ended at a call of x32', async () => {
    const getpid = 0x40000000 + 39;
    expect(await insideAndOutside(inPerl(`syscall(${getpid}); 1`))).to.deep.equal([undefined, '--allowed']);
  });

  it('cannot change the filter for its next start', async () => {
    const tool = inPerl(`my ($file) = glob "$ENV{HOME}/../../*.bpf"; -s $file or die; open(my $it, '>>', $file)`);
    expect(outcomeOf(await learnFrom(tool))).to.equal('--refused');
  });

  it('can start a child with pipes, list its interfaces and listen on a port of its own', async () => {
    const tool = inNode(`require('child_process').execFileSync('true');
      require('os').networkInterfaces();
      require('net').createServer().listen(0, '127.0.0.1', say('worked')).unref();`);
    const learnt = await learnFrom(tool);
    expect(outcomeOf(learnt)).to.equal('--worked');
    expect(learnt.stderr).to.not.include(WARNING);
  });

  it('can write to a FIFO, as the manual warns', async () => {
    const fifo = join(HOME, 'fifo');
    await execa('mkfifo', [fifo]);
    const reader = openSync(fifo, constants.O_RDONLY | constants.O_NONBLOCK);
    await learnFrom(folderWith({ tool: `#!/bin/sh\necho word >${fifo}; echo '  --all  Text'` }), { HOME });
    const received = readFileSync(reader, 'utf8');
    closeSync(reader);
    expect(received).to.equal('word\n');
  });
});

describeWithSandbox('the user is told that sockets can be reached, and files stay safe, (--full)', () => {
  const posingAs = (arch) => ({ 'arch.cjs': `Object.defineProperty(process, 'arch', { value: '${arch}' });` });

  for (const [when, files] of Object.entries({
    'if bwrap cannot load the filter': { bwrap: bwrapRefusing('--seccomp'), 'arch.cjs': '' },
    'on a processor that has no filter': posingAs('riscv64'),
    "if programs use another ABI than Node's": posingAs(process.arch === 'x64' ? 'arm64' : 'x64'),
  })) {
    it(when, async () => {
      const front = folderWith(files);
      const env = { HOME: folderWith(), NODE_OPTIONS: `--require ${front}/arch.cjs` };
      const learnt = await learnFrom(`${front}:${inPerl(`open(my $it, '>', '${env.HOME}/new')`)}`, env);
      expect(learnt.stderr).to.include(WARNING);
      expect(outcomeOf(learnt)).to.equal('--refused');
    });
  }
});
