// Writes a tree of settings as a study file. The server does the reading.
export const isTable = (value) => value !== null && typeof value === 'object' && !Array.isArray(value);

const quote = (text) => JSON.stringify(text.toWellFormed?.() ?? text).replaceAll('\x7f', '\\u007f');
const key = (name) => (/^[\w-]+$/.test(name) ? name : quote(name));

function inline(value) {
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (isTable(value)) {
    const pairs = Object.entries(value).map(([name, item]) => `${key(name)} = ${inline(item)}`);
    return pairs.length ? `{ ${pairs.join(', ')} }` : '{}';
  }
  // A whole number beyond 64 bits is valid only as a float.
  return Math.abs(value) > 2 ** 62 ? value.toExponential() : String(value);
}

/** `comments` are [dotted key, line of comment] pairs. None is lost: those whose key is gone go last. */
export function write(tree, comments) {
  let left = comments;
  const lines = [];

  function commentOn(matches) {
    lines.push(...left.filter(([field]) => matches(field)).map(([, comment]) => comment));
    left = left.filter(([field]) => !matches(field));
  }

  function entry(path, value) {
    const dotted = path.join('.');
    commentOn((field) => field === dotted || field.startsWith(`${dotted}.`));
    const tall = Array.isArray(value) && value.some(isTable);
    const text = tall ? `[\n${value.map((item) => `  ${inline(item)},\n`).join('')}]` : inline(value);
    lines.push(`${key(path.at(-1))} = ${text}`);
  }

  function table(path, settings) {
    lines.push('');
    commentOn((field) => field === path.join('.'));
    lines.push(`[${path.map(key).join('.')}]`);
    Object.entries(settings).forEach(([name, value]) => entry([...path, name], value));
  }

  const entries = Object.entries(tree);
  entries.filter(([, value]) => !isTable(value)).forEach(([name, value]) => entry([name], value));
  for (const [name, value] of entries.filter(([, one]) => isTable(one))) {
    if (name === 'profiles' && Object.values(value).every(isTable)) {
      Object.entries(value).forEach(([profile, settings]) => table([name, profile], settings));
    } else if (Object.keys(value).length) {
      table([name], value);
    }
  }
  commentOn(() => true);
  return `${lines.join('\n').trim()}\n`;
}

/** Ties each comment to the key on its line or the next one down; `lines` is by dotted key. */
export function commentsOf(text, lines) {
  const STRING_OR_COMMENT = /"""(?:\\[^]|[^\\])*?"{3,5}|'''[^]*?'{3,5}|"(?:\\.|[^"\\\n])*"|'[^'\n]*'|#[^\r\n]*|\n/g;
  const keys = Object.entries(lines).sort(([a, one], [b, other]) => one - other || b.length - a.length);
  const comments = [];
  let line = 1;
  for (const [token] of text.matchAll(STRING_OR_COMMENT)) {
    if (token.startsWith('#')) comments.push([keys.find(([, at]) => at >= line)?.[0] ?? '', token]);
    line += token.split('\n').length - 1;
  }
  return comments;
}
