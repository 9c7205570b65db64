// squarecheck verify --exec 'node shelf-pack.mjs' --pieces rectangles --can free,grow,clear
// With `--can batch` it calls pack(). With autoResize=true the library starts from 1x1 and grows.
import ShelfPack from '@mapbox/shelf-pack';
import assert from 'node:assert';

import {cropped, readOptions, serve} from './protocol.mjs';

/** @typedef {import('./protocol.mjs').Size} Size */

const {autoResize} = readOptions({autoResize: false});

serve((/** @type {Size} */ sheet) => {
  const sprite = autoResize ? new ShelfPack(1, 1, {autoResize}) : new ShelfPack(sheet.width, sheet.height);

  /**
   * @param {?{id: number, x: number, y: number, w: number, h: number}} bin
   * @return {import('./protocol.mjs').Place | null}
   */
  function placeOf(bin) {
    return bin && autoResize && !cropped(sheet, {...bin, width: bin.w, height: bin.h}) ? null : bin;
  }

  return {
    put: (/** @type {Size} */ piece) => placeOf(sprite.packOne(piece.width, piece.height)),
    free: (/** @type {object} */ bin) => sprite.unref(bin),
    grow: (/** @type {Size} */ size) => {
      sheet = size;
      if (!autoResize) sprite.resize(size.width, size.height);
    },
    clear: () => sprite.clear(),
    // With autoResize it also holds the pieces that lie beyond our sheet.
    check: (/** @type {number} */ inPlace) =>
        assert(autoResize || inPlace > 0 || Object.keys(sprite.bins).length === 0, 'it is not empty'),
    pack:
        (/** @type {Size[]} */ pieces) => {
          sprite.pack(pieces.map((piece, id) => ({...piece, id})));
          return pieces.map((_, id) => placeOf(sprite.getBin(id) ?? null));
        },
  };
});
