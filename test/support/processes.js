import { setTimeout } from 'node:timers/promises';
import { expect } from 'chai';
import { execa } from 'execa';
import { PATIENCE } from './shells.js';

/** A number that only this run's children carry on their command lines. */
export const MARK = `9${process.pid}7`;
export const SLEEP = `sleep ${MARK}; true`;

async function marked() {
  return (await execa('ps', ['-A', '-ww', '-o', 'args='])).stdout.split('\n').filter((args) => args.includes(MARK));
}

/** Processes take a moment to start and to die. */
export async function eventually(check) {
  for (let tries = 0; tries < PATIENCE * 20 && !check(await marked()); tries++) await setTimeout(50);
  return marked();
}
export const expectNoneLeft = async () => expect(await eventually((all) => !all.length)).to.deep.equal([]);
