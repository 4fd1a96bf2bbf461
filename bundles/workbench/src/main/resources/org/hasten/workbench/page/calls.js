// Relations and priors are both written name(arguments). This shows one as a list of the installed
// names and a box for each argument.
import { draft, get, put } from './draft.js';
import { idOf, named, pluginNamed, select } from './fields.js';
import { html } from './view.js';

export const LIFE = ['model', 'life'];

/** Splits at each separator outside brackets; null if the brackets do not pair up. */
function split(text, separator) {
  const parts = [''];
  let depth = 0;
  for (const letter of text) {
    depth += '(['.includes(letter) - ')]'.includes(letter);
    if (depth < 0) return null;
    if (letter === separator && depth === 0) parts.push('');
    else parts[parts.length - 1] += letter;
  }
  return depth === 0 ? parts.map((part) => part.trim()) : null;
}

function parse(text) {
  const calls = (text.trim() ? split(text, '+') ?? [''] : []).map((term) => {
    const [, name, inside] = /^(\w+)\s*\(([^]*)\)$/.exec(term) ?? [];
    const values = name && (inside.trim() ? split(inside, ',') : []);
    return values && { name, values };
  });
  return calls.every(Boolean) ? calls : null;
}

export const written = (calls) => calls.map(({ name, values }) => `${name}(${values.join(', ')})`).join(' + ');

/** The calls in a setting, or null if it is no sum of calls. Half-typed arguments keep their boxes. */
export function callsAt(path) {
  const text = get(path) ?? '';
  const typed = draft.study.scratch[idOf(path)];
  if (typed && written(typed) === text) return typed;
  return typeof text === 'string' ? parse(text) : null;
}

export function putCalls(path, calls) {
  draft.study.scratch[idOf(path)] = calls;
  put([path, written(calls) || undefined]);
}

/**
 * `change` gets the new call, or undefined if `none`, the label of an optional first choice, is
 * chosen. `guess` gives the first values of a newly chosen plug-in's arguments.
 */
export function callEditor({ id, label, plugins, call, change, guess, none, fault, list }) {
  const plugin = pluginNamed(plugins, call?.name);
  const declared = plugin?.arguments ?? [];
  const values = Array.from({ length: Math.max(declared.length, call?.values.length ?? 0) }, (_, i) => call.values[i] ?? '');
  const choose = (name) => change(name ? { name, values: guess(pluginNamed(plugins, name).arguments) } : undefined);
  const type = (index) => ({ target }) => change({ ...call, values: values.map((old, i) => (i === index ? target.value : old)) });
  const options = [...none ? [['', none]] : [], ...named(plugins)];
  return html`<div class="call">
    ${select(id, options, call?.name ?? '', choose, { 'aria-label': label, title: plugin?.description ?? '', ...fault })}
    ${values.map((value, index) => html`<label class=${declared[index]?.list ? 'argument long' : 'argument'}>
      <span>${declared[index]?.name ?? 'argument'}</span>
      <input id=${`${id}:${index + 1}`} value=${value} list=${list} autocomplete="off" spellcheck=${false}
        placeholder=${declared[index]?.list ? '[1, 2, 3]' : declared[index]?.range ?? ''} onInput=${type(index)} ...${fault} />
    </label>`)}
  </div>`;
}
