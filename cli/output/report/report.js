// Steps through each witness. The page already holds every step, as the items of a list.
'use strict';

/**
 * @param {Element} within
 * @param {string} selector
 * @return {HTMLElement}
 */
function find(within, selector) {
  return /** @type {HTMLElement} */ (within.querySelector(selector));
}

/**
 * Shows one side of the inequality, as a number and a bar.
 * @param {HTMLElement} row
 * @param {string|undefined} name
 * @param {string|undefined} value
 * @param {number} longest
 * @return {void}
 */
function showSide(row, name, value, longest) {
  row.hidden = value === undefined;
  find(row, '.name').textContent = `${name ?? ''} =`;
  find(row, 'b').textContent = value ?? '';
  find(row, '.bar').style.width = `${longest > 0 ? Math.max(0, 100 * Number(value) / longest) : 0}%`;
}

/**
 * @param {HTMLElement} stepper
 * @return {void}
 */
function animate(stepper) {
  const slider = /** @type {HTMLInputElement} */ (find(stepper, 'input'));
  const steps = /** @type {HTMLElement[]} */ ([...stepper.querySelectorAll('.steps li')]);
  const shapes = [...stepper.querySelectorAll('[data-step]')];

  /** @type {(wanted: number) => void} */
  const show = (wanted) => {
    const step = Math.min(Math.max(wanted, 1), steps.length);
    const {state, result, leftName, left, rightName, right} = steps[step - 1].dataset;
    const longest = Math.max(Number(left), Number(right));
    slider.value = String(step);
    stepper.dataset.state = state;
    find(stepper, '.position').textContent = String(step);
    find(stepper, '.happened').textContent = steps[step - 1].textContent;
    find(stepper, '.result').textContent = result ?? '';
    showSide(find(stepper, '.left'), leftName, left, longest);
    showSide(find(stepper, '.right'), rightName, right, longest);
    for (const shape of shapes) {
      const appears = Number(shape.getAttribute('data-step'));
      shape.classList.toggle(
          'later', appears > step || Number(shape.getAttribute('data-gone') ?? Infinity) <= step);
      shape.classList.toggle('current', appears === step);
    }
  };

  slider.addEventListener('input', () => show(slider.valueAsNumber));
  for (const button of stepper.querySelectorAll('button')) {
    button.addEventListener('click', () => show(slider.valueAsNumber + Number(button.dataset.move)));
  }
  stepper.addEventListener('keydown', (event) => {
    const now = slider.valueAsNumber;
    const wanted = {ArrowLeft: now - 1, ArrowRight: now + 1, Home: 1, End: steps.length}[event.key];
    if (wanted === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    show(wanted);
  });
  show(slider.valueAsNumber);
}

for (const stepper of document.querySelectorAll('.stepper')) animate(/** @type {HTMLElement} */ (stepper));
