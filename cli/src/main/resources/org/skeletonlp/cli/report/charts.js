// Draws each chart from the JSON that follows it, which Chart.java writes.
'use strict';

// Okabe and Ito's colours, which people with colour blindness can tell apart.
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9'];
const GREY = '#7a8691';

function shown(value) {
  const size = Math.abs(value);
  const rounded = Number(value.toPrecision(10));
  return size !== 0 && (size < 1e-4 || size >= 1e9) ? rounded.toExponential() : String(rounded);
}

// Each style gives the ECharts series that draw it.
const STYLES = {
  LINE: data => [{type: 'line', data, showSymbol: false, z: 3}],
  GUIDE: data => [{type: 'line', data, showSymbol: false, color: GREY, lineStyle: {type: 'dashed', width: 1}}],
  PATH: data => [{type: 'line', data, showSymbol: data.length <= 150, symbol: 'circle', symbolSize: new Set(data.map(([x]) => x)).size === 1 ? 12 : 6}],
  DOTS: data => [{type: 'scatter', data, symbolSize: data.length > 500 ? 3 : 6, itemStyle: {opacity: 0.6}}],
  MARKS: data => [{type: 'scatter', data, symbolSize: 11, itemStyle: {opacity: 1}, z: 4}],
  STEMS: data => [
    {type: 'line', data: data.flatMap(([x, y]) => [[x, 0], [x, y], [x, null]]), showSymbol: false, silent: true},
    ...STYLES.MARKS(data)],
  // The outline is closed, so what it fills towards the axis on the way out, it takes back on the way home.
  BAND: data => [{type: 'line', data, showSymbol: false, silent: true, lineStyle: {width: 0}, areaStyle: {opacity: 0.2}}],
  BARS: data => [{
    type: 'bar',
    data,
    barMaxWidth: 60,
    label: {show: data.length <= 8, position: 'top', formatter: item => shown(Number(item.value[1].toPrecision(4)))},
  }],
};

// The legend shows a stroke for a line and a dot for points, as the chart does.
const STROKE = 'path://M0,0h20v2h-20z';
const ICONS = {LINE: STROKE, GUIDE: STROKE, BAND: STROKE};

// With room at both ends, marks and bounds at the ends of the data stay clear of the frame.
function roomyEnds(values) {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const size = Math.max(-low, high);
  // Values that differ by rounding alone are drawn as a level line.
  const room = 0.04 * (high - low > 1e-11 * size ? high - low : size);
  return room > 0 ? {min: low - room, max: high + room} : {};
}

function numberAxis(values, roomy) {
  const known = values.filter(value => value !== null);
  const whole = known.every(value => Number.isInteger(value) && value >= 0) && Math.max(...known) > Math.min(...known);
  const ends = roomy ? roomyEnds(known) : {};
  // Those ends are not round numbers, so they get no label.
  const isEnd = value => Math.min(value - ends.min, ends.max - value) < 0.01 * (ends.max - ends.min);
  return {
    ...ends,
    type: 'value',
    scale: true,
    minInterval: whole ? 1 : 0,
    axisLine: {onZero: false},
    axisLabel: {formatter: value => (isEnd(value) ? '' : shown(value)), hideOverlap: true},
  };
}

function options(chart) {
  const points = chart.series.flatMap(each => each.points);
  const bars = chart.categories.length > 0;
  const series = chart.series.flatMap(each =>
    STYLES[each.style](each.points).map(drawn => ({...drawn, name: each.name})));
  const xAxis = bars
    ? {type: 'category', data: chart.categories, axisLabel: {interval: 0, width: 90, overflow: 'truncate', rotate: chart.categories.length > 6 ? 45 : 0}}
    : numberAxis([...points.map(point => point[0]), ...(chart.markX === null ? [] : [0, chart.markX])], true);
  const yAxis = {...numberAxis(points.map(point => point[1]), !bars && !chart.logarithmic), scale: !bars};
  if (chart.logarithmic) {
    yAxis.type = 'log';
  }
  if (chart.markX !== null) {
    series.push({
      type: 'scatter',
      data: [],
      markLine: {
        silent: true,
        symbol: 'none',
        lineStyle: {color: '#1c2530'},
        label: {formatter: () => chart.markLabel, position: 'insideStartBottom'},
        data: [{xAxis: chart.markX}],
      },
    });
  }
  const icons = new Map(chart.series.filter(each => each.points.length > 0).map(each => [each.name, ICONS[each.style] ?? 'circle']));
  return {
    animation: false,
    color: COLOURS,
    grid: {left: 12, right: 24, top: 58, bottom: 30, containLabel: true},
    legend: {show: icons.size > 1, data: [...icons].map(([name, icon]) => ({name, icon})), type: 'scroll'},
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
