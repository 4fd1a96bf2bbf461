// Draws every figure of the report, a few at a time so that the page can be read meanwhile.
(() => {
  const SVG = 'http://www.w3.org/2000/svg';
  const charts = JSON.parse(document.getElementById('charts').textContent);

  function svgElement(name, attributes) {
    const element = document.createElementNS(SVG, name);
    Object.entries(attributes).forEach(([key, value]) => element.setAttribute(key, value));
    return element;
  }

  const fillsThePlot = ({ series, points }) => (
    series.style === 'band' && points.filter(({ y, upper }) => y < 0.05 && upper > 0.95).length > points.length / 2);

  class Plot {
    constructor(figure) {
      this.chart = charts[figure.dataset.chart];
      this.element = figure.querySelector('.plot');
      this.small = figure.classList.contains('small');
      this.looks = marks.looks(this.chart);
      this.layers = this.chart.series.map((series) => ({ series, points: marks.place(this.chart, series) }));
      this.selected = {};
      const caption = figure.querySelector('figcaption');
      if (this.chart.thinned) caption.append(' Crowded points are thinned.');
      if (this.layers.some(fillsThePlot)) caption.append(' The limits are so far apart that the band fills much of the plot.');

      const button = Object.assign(document.createElement('button'), {
        type: 'button', className: 'save', textContent: this.small ? 'SVG' : 'Save SVG',
      });
      button.setAttribute('aria-label', `Save as SVG: ${this.chart.title}`);
      button.addEventListener('click', () => this.save());
      figure.append(button);
    }

    draw() {
      const width = Math.max(240, this.element.clientWidth || (this.small ? 290 : 900));
      // The picture stretches with the page, so only a large change needs a new layout.
      if (this.width && Math.abs(width / this.width - 1) < 0.12) return;
      if (!this.canvas) hover.follow(this.element, this.chart, () => this.visible());
      const { area, height, option } = frame.layOut(this.chart, this.looks, width, this.small);
      Object.assign(this, { width, height, area, selected: {} });
      this.canvas?.dispose();
      this.canvas = echarts.init(this.element, null, { renderer: 'svg', width, height });
      const series = this.layers.map(({ series: source, points }) => ({
        ...marks.series(this.chart, source, points, this.looks.get(source.name), this.small), name: source.name,
      }));
      this.canvas.setOption({ ...option, series });
      this.canvas.on('legendselectchanged', (event) => { this.selected = event.selected; });
      this.element.querySelector('svg').setAttribute('viewBox', `0 0 ${width} ${height}`);
    }

    visible() {
      const layers = this.layers.filter(({ series }) => this.selected[series.name] !== false);
      return { area: this.area, width: this.width, layers };
    }

    /** Downloads the picture with its title, on white. */
    save() {
      this.draw();
      const [margin, heading] = [8, 32];
      const [width, height] = [this.width + 2 * margin, this.height + heading + margin];
      const file = svgElement('svg', { width, height, viewBox: `0 0 ${width} ${height}` });
      const title = svgElement('text', {
        x: margin, y: 22, 'font-family': frame.FAMILY, 'font-size': this.small ? 12 : 15, 'font-weight': 'bold',
      });
      title.textContent = this.chart.title;
      const picture = svgElement('g', { transform: `translate(${margin} ${heading})` });
      picture.append(...this.element.querySelector('svg').cloneNode(true).childNodes);
      file.append(svgElement('rect', { width, height, fill: '#fff' }), title, picture);

      // XML forbids control characters, which a label may hold.
      const text = new XMLSerializer().serializeToString(file).replace(/[\0-\x08\x0b\x0c\x0e-\x1f]/g, ' ');
      const href = URL.createObjectURL(new Blob([text], { type: 'image/svg+xml' }));
      const name = this.chart.title.toLowerCase().match(/[\p{L}\p{N}]+/gu)?.join('-').slice(0, 80) ?? 'plot';
      Object.assign(document.createElement('a'), { href, download: `${name}.svg` }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    }
  }

  const plots = [...document.querySelectorAll('figure[data-chart]')].map((figure) => new Plot(figure));
  let waiting = [];
  let timer;

  function drawFor(milliseconds) {
    clearTimeout(timer);
    const until = performance.now() + milliseconds;
    while (waiting.length && performance.now() < until) waiting.shift().draw();
    if (waiting.length) timer = setTimeout(() => drawFor(40));
    else document.body.classList.add('drawn');
  }

  function drawAll(delay) {
    clearTimeout(timer);
    waiting = [...plots];
    timer = setTimeout(() => drawFor(40), delay);
  }

  addEventListener('resize', () => drawAll(150));
  addEventListener('beforeprint', () => drawFor(Infinity));
  drawAll(0);
})();
