// maxrects-packer 2.7.4, without `pot`: a second bin is opened for a piece that fits in the first.
import {MaxRectsPacker} from 'maxrects-packer/dist/maxrects-packer.mjs';
import assert from 'node:assert/strict';

const packer = new MaxRectsPacker(2, 3, 0, {smart: true, pot: false, square: false});
const first = packer.add(1, 2, null);
const second = packer.add(1, 1, null);
assert.deepEqual([first.x, first.y, second.x, second.y], [0, 0, 1, 0]);
packer.add(1, 2, null);  // It would fit at (1, 1).
assert.equal(packer.bins.length, 2);
