// maxrects-packer 2.7.4: a piece that fits the sheet, but not its border, is in no bin and is not marked.
import {MaxRectsPacker} from 'maxrects-packer/dist/maxrects-packer.mjs';
import assert from 'node:assert/strict';

const packer = new MaxRectsPacker(32, 32, 0, {border: 1});
assert.equal(packer.add(31, 1, null).oversized, false);
assert.deepEqual(packer.rects, []);
