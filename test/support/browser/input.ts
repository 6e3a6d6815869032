import { resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';

type Target = Element | Promise<Element>;

let mouseUsed = false;

afterEach(async () => {
  if (mouseUsed) await resetMouse();
  mouseUsed = false;
});

const CLICK_EVENTS = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click', 'contextmenu'];

async function centreOf(element: Element): Promise<[number, number]> {
  element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  await new Promise(requestAnimationFrame);
  const { x, y, width, height } = element.getBoundingClientRect();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

function hasMovedFrom(element: Element, [x, y]: [number, number]): boolean {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return element.checkVisibility() && (x < left || x >= right || y < top || y >= bottom);
}

/** Content that loads can move the element while the mouse is on its way. It then aims again. */
async function clickWith(button: 'left' | 'right', target: Target): Promise<void> {
  const element = await target;
  mouseUsed = true;
  const position = await centreOf(element);
  let isMiss: boolean | undefined;
  function swallowMiss(event: Event) {
    isMiss ??= hasMovedFrom(element, position);
    if (!isMiss) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }
  for (const name of CLICK_EVENTS) addEventListener(name, swallowMiss, true);
  await sendMouse({ type: 'click', button, position });
  for (const name of CLICK_EVENTS) removeEventListener(name, swallowMiss, true);
  if (isMiss) await clickWith(button, element);
}

/** A real click in the middle of the element: whatever covers it gets the click instead. */
export const click = (target: Target) => clickWith('left', target);
export const rightClick = (target: Target) => clickWith('right', target);

/** Real key presses, one after another: `press('ArrowDown', 'Shift+Tab')`. */
export async function press(...chords: string[]): Promise<void> {
  for (const chord of chords) {
    const modifiers = chord.split('+');
    const key = modifiers.pop() ?? '';
    for (const down of modifiers) await sendKeys({ down });
    await sendKeys({ press: key });
    for (const up of modifiers) await sendKeys({ up });
  }
}

/** Types into whatever has the focus. */
export function type(text: string): Promise<void> {
  return sendKeys({ type: text });
}

/** Replaces the text of an input by typing. */
export async function fill(target: Target, text: string): Promise<void> {
  const input = (await target) as HTMLInputElement;
  input.focus();
  input.select();
  await (text ? type(text) : press('Backspace'));
}

/** Picks an option of a native `<select>` by its text. The browser's own list takes no clicks. */
export async function choose(target: Target, text: string): Promise<void> {
  const select = (await target) as HTMLSelectElement;
  const option = [...select.options].find((candidate) => candidate.text === text);
  if (!option) throw new Error(`No option reads "${text}".`);
  option.selected = true;
  select.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  select.dispatchEvent(new Event('change', { bubbles: true }));
}
