// Draws each chart from the JSON that follows it, which Chart.java writes.
'use strict';

// Okabe and Ito's colours, which people with colour blindness can tell apart.
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9'];
const GREY = '#7a8691';

function shown(value) {
  const size = Math.abs(value);
  const rounded = Number(value.toPrecision(10));
  return size !== 0 && (size < 1e-4 || size >= 1e7) ? rounded.toExponential() : String(rounded);
}

// Each style gives the ECharts series that draw it.
const STYLES = {
  LINE: data => [{type: 'line', data, showSymbol: false, z: 3}],
  GUIDE: data => [{type: 'line', data, showSymbol: false, color: GREY, lineStyle: {type: 'dashed', width: 1}}],
  PATH: data => [{type: 'line', data, showSymbol: data.length <= 150, symbol: 'circle', symbolSize: 6}],
  DOTS: data => [{type: 'scatter', data, symbolSize: data.length > 500 ? 3 : 6, itemStyle: {opacity: 0.6}}],
  MARKS: data => [{type: 'scatter', data, symbolSize: 11, itemStyle: {opacity: 1}, z: 4}],
  STEMS: data => [
    {type: 'line', data: data.flatMap(([x, y]) => [[x, 0], [x, y], [x, null]]), showSymbol: false, silent: true},
    ...STYLES.MARKS(data)],
  BARS: data => [{type: 'bar', data, barMaxWidth: 60}],
};

function numberAxis(values) {
  const known = values.filter(value => value !== null);
  const whole = known.every(value => Number.isInteger(value) && value >= 0) && Math.max(...known) > Math.min(...known);
  return {
    type: 'value',
    scale: true,
    minInterval: whole ? 1 : 0,
    axisLine: {onZero: false},
    axisLabel: {formatter: shown, hideOverlap: true},
  };
}

function options(chart) {
  const points = chart.series.flatMap(each => each.points);
  const bars = chart.categories.length > 0;
  const series = chart.series.flatMap(each =>
    STYLES[each.style](each.points).map(drawn => ({...drawn, name: each.name})));
  const xAxis = bars
    ? {type: 'category', data: chart.categories, axisLabel: {interval: 0, width: 90, overflow: 'truncate', rotate: chart.categories.length > 6 ? 45 : 0}}
    : numberAxis(points.map(point => point[0]));
  const yAxis = {...numberAxis(points.map(point => point[1])), scale: !bars};
  if (chart.logarithmic) {
    yAxis.type = 'log';
  }
  if (chart.markX !== null) {
    // The line is a series of its own, with a point that keeps it within the axes.
    series.push({
      type: 'scatter',
      data: [[chart.markX, points[0][1]]],
      symbolSize: 0,
      markLine: {
        silent: true,
        symbol: 'none',
        lineStyle: {color: '#1c2530'},
        label: {formatter: () => chart.markLabel, position: 'insideEndTop'},
        data: [{xAxis: chart.markX}],
      },
    });
  }
  const names = [...new Set(chart.series.map(each => each.name))];
  return {
    animation: false,
    color: COLOURS,
    grid: {left: 12, right: 24, top: 58, bottom: 30, containLabel: true},
    legend: {show: names.length > 1, data: names, type: 'scroll'},
    // Rich text is drawn, never parsed as HTML, so users' names stay text.
    tooltip: {
      renderMode: 'richText',
      formatter: item =>
        `${bars ? item.name : chart.xLabel + ': ' + shown(item.value[0])}\n${chart.yLabel}: ${shown(item.value[1])}`,
    },
    xAxis: {...xAxis, name: chart.xLabel, nameLocation: 'middle', nameGap: 28},
    yAxis: {...yAxis, name: chart.yLabel, nameTextStyle: {align: 'left'}},
    series,
  };
}

for (const element of document.querySelectorAll('.chart')) {
  const drawing = echarts.init(element, null, {renderer: 'svg'});
  drawing.setOption(options(JSON.parse(element.nextElementSibling.textContent)));
  new ResizeObserver(() => drawing.resize()).observe(element);
}
