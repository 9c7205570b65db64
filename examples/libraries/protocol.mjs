// The line protocol, for squares and for rectangles, for every adapter in this folder.
import {readSync, writeSync} from 'node:fs';

/** @typedef {{width: number, height: number}} Size */
/** @typedef {{x: number, y: number, rotated?: boolean, page?: number}} Place */

/**
 * What a library does with one sheet: `put` and perhaps the next four, or else `pack`. Null refuses a piece.
 * `free` and `repack` are handed the very objects that were last returned for their pieces.
 * @typedef {object} Sheet
 * @property {(piece: Size) => Place | null} [put]
 * @property {(place: any) => unknown} [free]
 * @property {(size: Size) => unknown} [grow]
 * @property {() => unknown} [clear]
 * @property {(places: any[]) => (Place | null)[]} [repack]
 * @property {(pieces: Size[]) => (Place | null)[]} [pack]
 * @property {(inPlace: number) => unknown} [check] Asserts the library's own counters, whenever pieces have
 * left.
 */

/**
 * Reads the arguments, each NAME=VALUE. An unknown name or a value of the wrong type ends the adapter.
 * @template {Record<string, boolean | number | string>} Options
 * @param {Options} defaults
 * @return {Options}
 */
export function readOptions(defaults) {
  const given = process.argv.slice(2).map((word) => {
    const [name, text] = word.split('=');
    const value = /^(true|false|0|[1-9]\d*)$/.test(text) ? JSON.parse(text) : text;
    if (name in defaults && typeof value === typeof defaults[name]) return [name, value];
    console.error(`${word}: write NAME=VALUE. The options and their defaults are`, defaults);
    return process.exit(2);
  });
  return {...defaults, ...Object.fromEntries(given)};
}

/**
 * For a library that chooses its own sheet: what it lays beyond ours counts as refused.
 * @param {Size} sheet
 * @param {Size & Place} box
 * @return {Place | null}
 */
export function cropped(sheet, box) {
  return box.x + box.width > sheet.width || box.y + box.height > sheet.height ? null : box;
}

/**
 * @param {Place | null} place
 * @return {string}
 */
function answerLine(place) {
  if (!place) return 'full\n';
  return `${place.x} ${place.y}${place.rotated ? ' rotated' : ''}${
      place.page ? ` page ${place.page}` : ''}\n`;
}

/**
 * Repeats a read or a write for as long as a non-blocking pipe is not ready.
 * @param {() => number} transfer
 * @return {number}
 */
function whenReady(transfer) {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (/** @type {{code?: string}} */ (error).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);  // Sleeps for a millisecond.
    }
  }
}

/**
 * @param {string} text
 * @return {void}
 */
function write(text) {
  while (text) text = text.slice(whenReady(() => writeSync(1, text)));
}

/**
 * @param {(size: Size) => Sheet} newSheet
 * @return {(line: string) => string} Gives the answer to a line, which may be empty.
 */
function answerer(newSheet) {
  let sheet = /** @type {Sheet} */ ({});
  // Only the pieces in place are kept, or `soak` would find that the adapter leaks.
  const places = /** @type {Map<number, Place>} */ (new Map());
  let pieces = 0;
  let batch = /** @type {Size[]} */ ([]);
  return (line) => {
    const [word, first, second = first] = line.split(' ');
    const size = {width: Number(first), height: Number(second)};
    if (word === 'new') {
      [sheet, pieces, batch] = [newSheet(size), 0, []];
      places.clear();
    } else if (word === 'put' && sheet.put) {
      const place = sheet.put(size);
      if (place) places.set(pieces, place);
      pieces += 1;
      return answerLine(place);
    } else if (word === 'free' && sheet.free) {
      sheet.free(places.get(Number(first)));
      places.delete(Number(first));
      sheet.check?.(places.size);
    } else if (word === 'grow' && sheet.grow) {
      sheet.grow(size);
    } else if (word === 'clear' && sheet.clear) {
      sheet.clear();
      places.clear();
      sheet.check?.(0);
    } else if (word === 'repack' && sheet.repack) {
      const moved = sheet.repack([...places.values()]);
      [...places.keys()].forEach((piece, i) => moved[i] ? places.set(piece, moved[i]) : places.delete(piece));
      return moved.map(answerLine).join('');
    } else if (word === 'add' && sheet.pack) {
      batch.push(size);
    } else if (word === 'pack' && sheet.pack) {
      return sheet.pack(batch).map(answerLine).join('');
    } else {
      throw new Error(`This library cannot answer "${line}". Check --can.`);
    }
    return '';
  };
}

/**
 * Answers standard input until it ends. Blocking reads take a fraction of the time of node:readline, and
 * since squarecheck sends ahead, the answers to all that one read brings go out in one write.
 * @param {(size: Size) => Sheet} newSheet
 * @return {void}
 */
export function serve(newSheet) {
  const answer = answerer(newSheet);
  const buffer = Buffer.alloc(65536);
  let rest = '';
  for (let count; (count = whenReady(() => readSync(0, buffer))) > 0;) {
    const lines = (rest + buffer.toString('latin1', 0, count)).split('\n');
    rest = lines.pop() ?? '';
    let answers = '';
    try {
      for (const line of lines) answers += answer(line);
    } finally {
      write(answers);  // If the library throws, the blame falls on the right line.
    }
  }
}
