// squarecheck verify --exec 'node potpack.mjs' --pieces rectangles --can batch
import potpack from 'potpack';

import {cropped, readOptions, serve} from './protocol.mjs';

/** @typedef {import('./protocol.mjs').Size} Size */

readOptions({});

serve((/** @type {Size} */ sheet) => {
  /**
   * @param {Size[]} pieces
   * @return {(import('./protocol.mjs').Place | null)[]}
   */
  function pack(pieces) {
    const boxes = pieces.map(({width, height}) => ({w: width, h: height, x: NaN, y: NaN}));
    potpack([...boxes]);  // It sorts the array that it is given.
    return boxes.map(({x, y, w, h}) => cropped(sheet, {x, y, width: w, height: h}));
  }
  return {pack};
});
