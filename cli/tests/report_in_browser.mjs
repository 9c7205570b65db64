// Drives Chromium over its debugging pipe, on verify.html and replay.html in the working directory.
import assert from 'node:assert/strict';
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {writeFileSync} from 'node:fs';
import {pathToFileURL} from 'node:url';

const flags = [
  '--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking',
  '--disable-component-update', '--disable-sync', '--remote-debugging-pipe', '--user-data-dir=profile'
];
if (process.getuid?.() === 0) flags.push('--no-sandbox');
const browser = spawn('chromium', flags, {stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe']});

const waiting = new Map();
const events = [];
let unread = '';
browser.stdio[4].setEncoding('utf8').on('data', (chunk) => {
  const messages = (unread + chunk).split('\0');
  unread = messages.pop();
  for (const message of messages.map((text) => JSON.parse(text))) {
    events.push(message);
    waiting.get(message.id ?? message.method)?.(message.result);
  }
});
const next = (key) => new Promise((resolve) => waiting.set(key, resolve));

let id = 0;
let sessionId;
function send(method, params = {}) {
  browser.stdio[3].write(JSON.stringify({id: ++id, method, params, sessionId}) + '\0');
  return next(id);
}
const evaluate = async (expression) =>
    (await send('Runtime.evaluate', {expression, returnByValue: true})).result.value;
const text = (selector) => evaluate(`document.querySelector('#lemma-8 ${selector}').textContent`);
const press = (key) => send('Input.dispatchKeyEvent', {type: 'keyDown', key});

async function open(file, width) {
  await send(
      'Emulation.setDeviceMetricsOverride', {width, height: 900, deviceScaleFactor: 1, mobile: width < 500});
  await Promise.all([next('Page.loadEventFired'), send('Page.navigate', {url: pathToFileURL(file).href})]);
}

async function screenshot(name) {
  writeFileSync(`${process.argv[2]}/${name}.png`, (await send('Page.captureScreenshot')).data, 'base64');
}

try {
  const {targetId} = await send('Target.createTarget', {url: 'about:blank'});
  ({sessionId} = await send('Target.attachToTarget', {targetId, flatten: true}));
  for (const domain of ['Page', 'Runtime', 'Network']) await send(`${domain}.enable`);

  for (const [name, width] of [['laptop', 1280], ['phone', 375]]) {
    await open('verify.html', width);
    assert.equal(await evaluate('document.querySelectorAll(".verdicts tbody tr").length'), 20);
    assert.equal(await evaluate('document.querySelectorAll(".plot").length'), 17);
    assert.ok(await evaluate('document.documentElement.scrollWidth') <= width, `it overflows a ${name}`);
    await screenshot(`${name}-verdicts`);
    await evaluate('document.querySelector("#lemma-8").scrollIntoView()');
    await screenshot(`${name}-witness`);
  }

  await open('replay.html', 1280);
  assert.equal(await evaluate('document.images.length'), 0, 'a file name became markup');
  assert.deepEqual([await text('.left b'), await text('.right b')], ['0.047833', '0.04825']);
  const hidden = () => evaluate('document.querySelectorAll("#lemma-8 .later").length');
  assert.equal(await hidden(), 0);
  await evaluate('document.querySelector("#lemma-8 .stepper").focus()');
  await press('ArrowLeft');
  assert.match(await text('.happened'), /square 6 .*opened a new column/);
  await press('Home');
  assert.ok(await hidden() >= 6);
  await evaluate('document.querySelectorAll("#lemma-8 button")[1].click()');
  assert.equal(await text('.position'), '2');
  await press('End');
  assert.match(await text('.result'), /Violated: the margin is -0.000417/);

  const of = (method) => events.filter((event) => event.method === method);
  assert.deepEqual(of('Runtime.exceptionThrown'), []);
  for (const {params} of of ('Network.requestWillBeSent'))
    assert.match(params.request.url, /^file:.*\.html$/);
} finally {
  sessionId = undefined;
  send('Browser.close');
  await once(browser, 'exit');
}
