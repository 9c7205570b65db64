// @pixi-essentials/area-allocator 3.0.0: a freed area that merges with the free one after it loses both.
import assert from 'node:assert/strict';

if (!('navigator' in globalThis)) Object.assign(globalThis, {navigator: {userAgent: ''}});  // For pixi.js.
const {GuilloteneAllocator} = await import('@pixi-essentials/area-allocator');

const allocator = new GuilloteneAllocator(3, 1);
allocator.allocate(1, 1);
allocator.free(allocator.allocate(1, 1));
assert.equal(allocator.allocate(1, 1), null);  // Two of the three pixels are free.

const atlas = new GuilloteneAllocator(256, 256);
atlas.allocate(8, 8);
atlas.free(atlas.allocate(33, 35));
assert.equal(atlas.allocate(9, 9), null);
