// squarecheck verify --exec 'node area-allocator.mjs' --pieces rectangles --can free
import {readOptions, serve} from './protocol.mjs';

/** @typedef {import('./protocol.mjs').Size} Size */

// pixi.js reads `navigator` as it loads, and Node has one only from version 21.
if (!('navigator' in globalThis)) Object.assign(globalThis, {navigator: {userAgent: ''}});
const {GuilloteneAllocator} = await import('@pixi-essentials/area-allocator');

readOptions({});

serve((/** @type {Size} */ sheet) => {
  const allocator = new GuilloteneAllocator(sheet.width, sheet.height);
  return {
    put: (/** @type {Size} */ piece) => allocator.allocate(piece.width, piece.height),
    free: (/** @type {any} */ area) => allocator.free(area),
  };
});
