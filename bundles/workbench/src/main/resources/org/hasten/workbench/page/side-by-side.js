// The figures of several runs in one table. It lays out the server's numbers and computes none.
import { html } from './view.js';

const METHODS = [['mle', 'Maximum likelihood'], ['bayes', 'Bayes: posterior medians']];
const CRITERIA = { mle: [['aicc', 'AICc (lower is better)']], bayes: [['log_evidence', 'Log evidence (higher is better)']] };

/** Four digits, and more for a probability near 1, which must not be shown as a certainty. */
function figure(value) {
  const nines = value > 0.99 && value < 1 ? Math.floor(-Math.log10(1 - value)) : 0;
  const rounded = Number(value.toPrecision(Math.min(16, Math.max(4, nines + 2))));
  return rounded && (Math.abs(rounded) >= 1e9 || Math.abs(rounded) < 1e-4) ? rounded.toExponential().replace('+', '') : String(rounded);
}

function interval(centre, { lower, upper }) {
  if (centre == null) return undefined;
  const [from, to] = [lower, upper].map((limit) => (limit == null ? '' : figure(limit)));
  const limits = from && to ? `${from} to ${to}` : (from && `above ${from}`) || (to && `below ${to}`);
  return html`<b>${figure(centre)}</b> <span class="limits">${limits && `(${limits})`}</span>`;
}

const bLife = (probability) => `B${Number((100 * probability).toPrecision(10))} life`;

/** [label, cell] pairs of one method's answer, in groups that keep their order across runs. */
function answerRows(method, results) {
  const answer = results[method];
  if (!answer) return [];
  if (answer.converged === false) return [[['Chains', html`<span class="bad">did not converge</span>`]]];
  const unit = results.data.time_unit;
  const time = (value) => `${value} ${unit}`.trim();
  const wanted = answer.requirement;
  return [
    [],
    wanted ? [[`${bLife(wanted.probability)} above ${time(wanted.life)}`,
      html`<b>${wanted.met ? 'met' : 'not demonstrated'}</b> <span class="limits">${wanted.confidence != null && `(${method === 'mle' ? 'confidence' : 'probability'} ${figure(wanted.confidence)})`}</span>`]] : [],
    answer.quantiles.map((life) => [`${bLife(life.probability)}${unit && ` (${unit})`}`, interval(life.estimate ?? life.median, life)]),
    answer.reliability.map((at) => [`Reliability at ${time(at.time)}`, interval(at.estimate ?? at.median, at)]),
    Object.entries(answer.parameters).map(([name, value]) => [name, interval(value.estimate ?? value.median, value)]),
    CRITERIA[method].map(([key, label]) => [label, answer[key]?.toFixed(2)]),
  ];
}

function priors(bayes) {
  const written = Object.entries(bayes.priors).filter(([name]) => !bayes.default_priors.includes(name));
  return written.length ? written.map(([name, prior]) => html`<div>${name}: ${prior}</div>`) : 'default';
}

function setUpRows(run, { model, mle, bayes, settings, warnings }) {
  const sides = settings.sides === 'both' ? 'two-sided' : `${settings.sides} only`;
  return [[
    ['Distribution', run.distribution],
    ['Life', run.life || 'no stress'],
    ['Also', model.slice(1).join(' ') || undefined],
    ['Priors', bayes ? priors(bayes) : undefined],
    ['In service', mle?.condition || bayes?.condition || undefined],
    ['Age survived', settings.age || undefined],
    ['Limits', `${Number((100 * settings.level).toPrecision(10))}%, ${sides}`],
    ['Warnings', warnings.length ? html`<span class="bad">${warnings.length}: see the report</span>` : 'none'],
  ]];
}

function rows(columns, heading) {
  const depth = Math.max(...columns.map((groups) => groups.length));
  const labels = new Set(Array.from({ length: depth }, (_, i) => columns.flatMap((groups) => groups[i] ?? [])).flat().map(([label]) => label));
  const cells = columns.map((groups) => new Map(groups.flat()));
  return labels.size > 0 && html`<tbody>
    ${heading && html`<tr class="method"><th scope="rowgroup" colspan=${columns.length + 1}>${heading}</th></tr>`}
    ${[...labels].filter((label) => cells.some((column) => column.get(label) != null)).map((label) => html`<tr><th scope="row">${label}</th>${cells.map((column) => html`<td>${column.get(label) ?? '–'}</td>`)}</tr>`)}
  </tbody>`;
}

export function sideBySide(shown, results) {
  const sameData = shown.every((run) => run.data_checksum === shown[0].data_checksum);
  return html`<details open class="card" id="side-by-side">
    <summary>Side by side</summary>
    <div class="scroll"><table class="comparison">
      <thead><tr><td />${shown.map(({ id }) => html`<th scope="col">Run ${id}</th>`)}</tr></thead>
      ${rows(shown.map((run) => setUpRows(run, results.get(run.id))))}
      ${METHODS.map(([method, heading]) => rows(shown.map(({ id }) => answerRows(method, results.get(id))), heading))}
    </table></div>
    <small class=${sameData ? '' : 'bad'}>${sameData
      ? 'AICc and the evidence rank only models of the same observations. "hasten compare" checks that, and weighs them.'
      : 'These runs have different data, so AICc and the evidence do not rank them.'}</small>
  </details>`;
}
