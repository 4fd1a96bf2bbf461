// The page is drawn again from its state after every change. Preact puts values into the document
// as text, never as markup.
import { render } from './standalone.module.js';

export { html } from './standalone.module.js';

let page = () => null;

/** What the line under the toolbar says, to screen readers too. */
export const notice = { text: '', bad: false };

export function show(view) {
  page = view;
  redraw();
}

export function redraw() {
  render(page(), document.getElementById('page'));
}

export function say(text, bad = false) {
  Object.assign(notice, { text, bad });
  redraw();
}

/** An event handler whose failure is shown to the user. */
export const attempt = (action) => async (event) => {
  try {
    await action(event);
  } catch (failure) {
    say(failure.message, true);
  }
};

export function focus(id) {
  const element = document.getElementById(id);
  for (let part = element?.closest('details'); part; part = part.parentElement.closest('details')) part.open = true;
  element?.focus();
}
