// squarecheck verify --exec 'node maxrects-packer.mjs' --pieces rectangles --can pages,clear,repack
// Give `pages,batch` for addArray(), and add `rotate` with allowRotation=true.
// Give padding and border to both programs.

// Under Node, the main file of version 2.7.4 exports nothing, so this names the module beside it.
import {MaxRectsPacker, Rectangle} from 'maxrects-packer/dist/maxrects-packer.mjs';

import {readOptions, serve} from './protocol.mjs';

/** @typedef {import('./protocol.mjs').Size} Size */
/** @typedef {import('./protocol.mjs').Place} Place */

const {padding, ...options} = readOptions(
    {padding: 0, border: 0, smart: true, pot: true, square: false, allowRotation: false, logic: 1});

serve((/** @type {Size} */ sheet) => {
  const packer = new MaxRectsPacker(sheet.width, sheet.height, padding, options);
  const pages = new Map();  // The bins in the order of first use, which need not be that of `packer.bins`.

  /**
   * A piece that is too large is marked so, or is in no bin. Both count as refused.
   * @param {{x: number, y: number, rot: boolean, oversized: boolean}} rect
   * @return {Place & {rect: object} | null}
   */
  function placeOf(rect) {
    const bin = packer.bins.find((/** @type {{rects: object[]}} */ bin) => bin.rects.includes(rect));
    if (!bin || rect.oversized) return null;
    if (!pages.has(bin)) pages.set(bin, pages.size);
    return {x: rect.x, y: rect.y, rotated: rect.rot, page: pages.get(bin), rect};
  }

  return {
    put: (/** @type {Size} */ piece) => placeOf(packer.add(piece.width, piece.height, null)),
    clear: () => {
      packer.reset();
      pages.clear();
    },
    repack: (/** @type {{rect: any}[]} */ places) => {
      packer.repack(false);
      pages.clear();
      return places.map(({rect}) => placeOf(rect));
    },
    pack: (/** @type {Size[]} */ pieces) => {
      const rects = pieces.map((piece) => new Rectangle(piece.width, piece.height));
      packer.addArray(rects);
      return rects.map(placeOf);
    },
  };
});
