import { OWN_SHAPE, type Shape } from '../../grammar/shape.js';
import { Always } from './always.js';

/** Matches if a later rule under the same prefix does, and runs before it. */
export class Chain extends Always {
  /** @internal */
  override [OWN_SHAPE](): Shape {
    return { kind: 'tokens', tokens: [], passesOn: 'if followed' };
  }
}
