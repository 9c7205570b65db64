// squarecheck verify --exec 'node binpackingjs.mjs' --pieces rectangles --can batch,turn
// Leave out `turn` with constrainRotation=true. Add `pages` with more than one bin.
import {BestAreaFit, BestLongSideFit, BestShortSideFit, BottomLeft, pack2D} from 'binpackingjs/2d';

import {readOptions, serve} from './protocol.mjs';

/** @typedef {import('./protocol.mjs').Size} Size */

const options = readOptions({heuristic: 'BestShortSideFit', constrainRotation: false, bins: 1});
const heuristics = new Map(Object.entries({BestShortSideFit, BestAreaFit, BestLongSideFit, BottomLeft}));
const Heuristic = heuristics.get(options.heuristic);
if (!Heuristic) throw new Error(`The heuristics are ${[...heuristics.keys()].join(', ')}.`);
const heuristic = new Heuristic();

serve((/** @type {Size} */ sheet) => {
  /**
   * @param {Size[]} pieces
   * @return {(import('./protocol.mjs').Place | null)[]}
   */
  function pack(pieces) {
    const boxes = pieces.map((piece) => ({...piece, constrainRotation: options.constrainRotation}));
    const {packedBins} = pack2D({bins: Array(options.bins).fill(sheet), boxes, heuristic});
    const places = new Map();
    for (const [page, bin] of packedBins.entries()) {
      for (const {sourceBox, x, y, rotated} of bin.boxes)
        places.set(sourceBox, {x, y, rotated: rotated, page});
    }
    return boxes.map((box) => places.get(box) ?? null);
  }
  return {pack};
});
