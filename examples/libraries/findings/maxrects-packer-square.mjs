// maxrects-packer 2.7.4: the same overlap with `square`, if the sheet is not square.
import {MaxRectsPacker} from 'maxrects-packer/dist/maxrects-packer.mjs';
import assert from 'node:assert/strict';

const packer = new MaxRectsPacker(32, 16, 0, {square: true});
const first = packer.add(32, 1, null);
const second = packer.add(1, 16, null);
assert.deepEqual(packer.bins[0].rects, [first, second]);
assert.deepEqual([first.x, first.y, second.x, second.y], [0, 0, 0, 0]);
