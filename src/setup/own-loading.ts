import { addBlock, hasBlock, removeBlock } from './blocks.js';
import type { Loading } from './files.js';
import { unshare } from './shared-block.js';

/** A block for one program, under its name. */
export const ownLoading: Loading = {
  isIn: ({ program }, file) => hasBlock(file, program.name),
  addTo: (job, file, { rcLines = '' }) => addBlock(job, file, job.program.name, rcLines),
  removeFrom: (job, file) => removeBlock(job, file, job.program.name),
  takeOver: (job, placesOf) => unshare(job, placesOf(job.program.name)),
};
