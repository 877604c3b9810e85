// Draws a chart from each table that has data-chart, and collapses the table below it. The table is the only data source.
(() => {
  const { textChart, textFigures } = document.currentScript.dataset;
  const colour = name => getComputedStyle(document.documentElement).getPropertyValue(name);
  // Each line also has its own dash pattern, for readers who cannot tell the colours apart.
  const series = [['--accent', []], ['--danger', [7, 4]], ['--edge', [2, 3]]];

  function draw(table, canvas) {
    const kind = table.dataset.chart;
    const rows = [...table.tBodies[0].rows];
    const datasets = [...table.tHead.rows[0].cells].slice(1).map((heading, i) => ({
      label: heading.textContent,
      data: rows.map(row => Number(row.cells[i + 1].textContent)),
      backgroundColor: colour(series[i][0]),
      borderColor: colour(series[i][0]),
      borderDash: series[i][1],
      maxBarThickness: 28,
    }));
    const counts = { beginAtZero: true, ticks: { precision: 0, color: colour('--muted') }, grid: { color: colour('--line') } };
    const names = { ticks: { maxRotation: 0, color: colour('--muted') }, grid: { display: false } };
    Chart.getChart(canvas)?.destroy();
    new Chart(canvas, {
      type: kind === 'line' ? 'line' : 'bar',
      data: { labels: rows.map(row => row.cells[0].textContent), datasets },
      options: {
        animation: false,
        maintainAspectRatio: false,
        indexAxis: kind === 'across' ? 'y' : 'x',
        scales: kind === 'across' ? { x: counts, y: names } : { x: names, y: counts },
        plugins: { legend: { display: datasets.length > 1, labels: { color: colour('--muted'), boxHeight: 0 } } },
      },
    });
  }

  for (const table of document.querySelectorAll('table[data-chart]')) {
    const frame = Object.assign(document.createElement('div'), { className: `chart ${table.dataset.chart}` });
    const canvas = frame.appendChild(document.createElement('canvas'));
    canvas.setAttribute('role', 'img');
    canvas.setAttribute('aria-label', textChart);
    const figures = document.createElement('details');
    table.before(frame, figures);
    figures.append(Object.assign(document.createElement('summary'), { textContent: textFigures }), table);
    draw(table, canvas);
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => draw(table, canvas));
  }
})();
