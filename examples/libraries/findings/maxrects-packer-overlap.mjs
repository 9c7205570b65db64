// maxrects-packer 2.7.4, default options: two squares at one place, if the sheet is no power of two.
import {MaxRectsPacker} from 'maxrects-packer/dist/maxrects-packer.mjs';
import assert from 'node:assert/strict';

const packer = new MaxRectsPacker(1000, 1000);
const first = packer.add(600, 600, null);
const second = packer.add(500, 500, null);
assert.deepEqual(packer.bins[0].rects, [first, second]);
assert.deepEqual([first.x, first.y, second.x, second.y], [0, 0, 0, 0]);
