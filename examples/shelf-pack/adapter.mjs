// @mapbox/shelf-pack behind the line protocol:  squarecheck attack --exec 'node adapter.mjs'
import ShelfPack from '@mapbox/shelf-pack';
import {readSync, writeSync} from 'node:fs';

let sheet = new ShelfPack(1, 1);

/**
 * @param {string} line
 * @return {void}
 */
function answer(line) {
  const [word, number] = line.split(' ');
  const size = Number(number);
  if (word === 'new') {
    sheet = new ShelfPack(size, size);
    return;
  }
  const bin = sheet.packOne(size, size);
  writeSync(1, bin ? `${bin.x} ${bin.y}\n` : 'full\n');
}

// Blocking reads take a fraction of the time that node:readline does over each line.
const buffer = Buffer.alloc(4096);
let rest = '';
for (let count; (count = readSync(0, buffer)) > 0;) {
  const lines = (rest + buffer.toString('latin1', 0, count)).split('\n');
  rest = lines.pop() ?? '';
  lines.forEach(answer);
}
