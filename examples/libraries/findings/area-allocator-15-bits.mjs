// @pixi-essentials/area-allocator 3.0.0: offsets have 15 bits, and a larger sheet is not rejected.
import assert from 'node:assert/strict';

if (!('navigator' in globalThis)) Object.assign(globalThis, {navigator: {userAgent: ''}});  // For pixi.js.
const {GuilloteneAllocator} = await import('@pixi-essentials/area-allocator');

const wide = new GuilloteneAllocator(32768, 2);
const first = wide.allocate(32768, 1);
const second = wide.allocate(1, 1);
assert.deepEqual([first.x, first.y, second.x, second.y], [0, 0, 0, 0]);
assert.equal(new GuilloteneAllocator(1, 32768).allocate(1, 1), null);
