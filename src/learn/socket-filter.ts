// A seccomp filter that keeps a program from the sockets of services. No mount does that: a socket can lie under any
// name in any folder, and a read-only one still takes connections.
import { constants } from 'node:os';

interface Abi {
  /** Its `AUDIT_ARCH_` value, by which the kernel says how a call was made. */
  readonly id: number;
  readonly socket: number;
  readonly socketpair: number;
}

const ABIS: Partial<Record<NodeJS.Architecture, Abi>> = {
  x64: { id: 0xc000003e, socket: 41, socketpair: 53 },
  arm64: { id: 0xc00000b7, socket: 198, socketpair: 199 },
};
const IO_URING_SETUP = 425;
/** The calls of x32 have the id of x86-64, and numbers from here on. */
const FIRST_X32_CALL = 0x40000000;

/** The families that end at the edge of the sandbox's own network. */
const CONFINED_FAMILIES = { AF_INET: 2, AF_INET6: 10, AF_NETLINK: 16 };
/** Node makes a child's pipes of such pairs. One end of a datagram pair could send to any socket that has a name. */
const CONNECTED_TYPES = { SOCK_STREAM: 1, SOCK_SEQPACKET: 5 };
const TYPE_WITHOUT_FLAGS = 0xf;

/** Offsets in the kernel's `seccomp_data`. An argument's is that of its low half, which is all that an `int` uses. */
const FIELDS = { call: 0, abi: 4, firstArgument: 16, secondArgument: 24 };
const OPERATIONS = { load: 0x20, and: 0x54, jumpIfEqual: 0x15, jumpIfAtLeast: 0x35, return: 0x06 };
const VERDICTS = { allow: 0x7fff0000, fail: 0x00050000, kill: 0x80000000 };

/** A jump skips one number of instructions if its test holds, and the other if not. */
type Instruction = readonly [operation: number, operand: number, ifTrue?: number, ifFalse?: number];

const load = (field: keyof typeof FIELDS): Instruction => [OPERATIONS.load, FIELDS[field]];
const failWith = (errno: number): Instruction => [OPERATIONS.return, VERDICTS.fail + errno];
const ALLOW: Instruction = [OPERATIONS.return, VERDICTS.allow];
const KILL: Instruction = [OPERATIONS.return, VERDICTS.kill];

function ifEqual(value: number, ...body: Instruction[]): Instruction[] {
  return [[OPERATIONS.jumpIfEqual, value, 0, body.length], ...body];
}

function allowOnly(values: Readonly<Record<string, number>>): Instruction[] {
  return [...Object.values(values).flatMap((value) => ifEqual(value, ALLOW)), failWith(constants.errno.EACCES)];
}

function instructionsFor({ id, socket, socketpair }: Abi): Instruction[] {
  const pairType: Instruction[] = [load('secondArgument'), [OPERATIONS.and, TYPE_WITHOUT_FLAGS]];
  return [
    // Another ABI has other numbers, and i386 hides a socket's family behind a pointer, where no filter can look.
    load('abi'),
    [OPERATIONS.jumpIfEqual, id, 1, 0],
    KILL,
    load('call'),
    [OPERATIONS.jumpIfAtLeast, FIRST_X32_CALL, 0, 1],
    KILL,
    ...ifEqual(socket, load('firstArgument'), ...allowOnly(CONFINED_FAMILIES)),
    ...ifEqual(socketpair, ...pairType, ...allowOnly(CONNECTED_TYPES)),
    // A ring opens sockets with no system call. Programs do without one on a kernel that seems to have none.
    ...ifEqual(IO_URING_SETUP, failWith(constants.errno.ENOSYS)),
    ALLOW,
  ];
}

function bytesOf([operation, operand, ifTrue = 0, ifFalse = 0]: Instruction): Buffer {
  const bytes = Buffer.alloc(8);
  bytes.writeUInt16LE(operation, 0);
  bytes.writeUInt8(ifTrue, 2);
  bytes.writeUInt8(ifFalse, 3);
  bytes.writeUInt32LE(operand, 4);
  return bytes;
}

/** The filter as bwrap's `--seccomp` reads it, or nothing on a processor whose calls are not known here. */
export function socketFilter(): Buffer | undefined {
  const abi = ABIS[process.arch];
  return abi && Buffer.concat(instructionsFor(abi).map(bytesOf));
}
