// squarecheck verify --exec 'node bin-pack.mjs' --pieces rectangles --can batch
import binPack from 'bin-pack';

import {cropped, readOptions, serve} from './protocol.mjs';

/** @typedef {import('./protocol.mjs').Size} Size */

const {inPlace} = readOptions({inPlace: false});

serve((/** @type {Size} */ sheet) => {
  /**
   * @param {Size[]} pieces
   * @return {(import('./protocol.mjs').Place | null)[]}
   */
  function pack(pieces) {
    const boxes = pieces.map(({width, height}) => ({width, height, x: NaN, y: NaN}));
    const result = binPack(boxes, {inPlace});
    if (!inPlace) {
      for (const {item, x, y} of result.items) Object.assign(item, {x, y});
    }
    return boxes.map((box) => cropped(sheet, box));
  }
  return {pack};
});
