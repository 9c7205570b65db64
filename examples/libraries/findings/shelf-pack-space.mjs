// @mapbox/shelf-pack 3.2.0, by design: a shelf keeps its height when all on it is freed.
import ShelfPack from '@mapbox/shelf-pack';
import assert from 'node:assert/strict';

const sprite = new ShelfPack(1, 2);
sprite.unref(sprite.packOne(1, 1));
assert.equal(sprite.packOne(1, 2), null);
sprite.clear();
assert.ok(sprite.packOne(1, 2));
