/** Speed-up against batch size, as SVG: one panel for each kind of item, both axes logarithmic. */

export interface Series {
  readonly name: string;
  /** Batch size and speed-up. */
  readonly points: readonly (readonly [number, number])[];
}

const PANEL = { width: 300, left: 42, right: 288, top: 56, bottom: 276 };
const HEIGHT = 350;
const SIZE_TICKS = [1, 4, 16, 64, 256, 1024, 4096];
const SPEED_TICKS = [1, 2, 5, 10, 20, 50];
const SPEED_RANGE = [0.7, 60] as const;
/** Told apart with any colour vision. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7'];

const round = (value: number): number => Math.round(value * 10) / 10;
const xOf = (size: number): number =>
  round(PANEL.left + ((PANEL.right - PANEL.left) * Math.log(size)) / Math.log(4096));

function yOf(speedUp: number): number {
  const share = Math.log(speedUp / SPEED_RANGE[0]) / Math.log(SPEED_RANGE[1] / SPEED_RANGE[0]);
  return round(PANEL.bottom - (PANEL.bottom - PANEL.top) * share);
}

function text(x: number, y: number, content: string, anchor = 'middle', fill = '#222'): string {
  const escaped = content.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<text x="${x}" y="${y}" text-anchor="${anchor}" fill="${fill}">${escaped}</text>`;
}

function line(points: readonly (readonly [number, number])[], stroke: string, width: number): string {
  const path = points.map(([size, speedUp]) => `${xOf(size)},${yOf(speedUp)}`).join(' ');
  return `<polyline points="${path}" fill="none" stroke="${stroke}" stroke-width="${width}"/>`;
}

function panel(title: string, series: readonly Series[]): string[] {
  const middle = (PANEL.left + PANEL.right) / 2;
  const level = (speedUp: number): [number, number][] => [1, 4096].map((size) => [size, speedUp]);
  return [
    text(middle, PANEL.top - 8, title),
    ...SPEED_TICKS.map((tick) => line(level(tick), tick === 1 ? '#777' : '#ddd', 1)),
    ...SPEED_TICKS.map((tick) => text(PANEL.left - 6, yOf(tick) + 4, `${tick}×`, 'end')),
    ...SIZE_TICKS.map((tick) => text(xOf(tick), PANEL.bottom + 16, String(tick))),
    text(middle, PANEL.bottom + 34, 'items in the batch'),
    ...series.map(({ points }, i) => line(points, COLOURS[i] ?? '#000', 2)),
  ];
}

/** Every panel has the same series, in the same order. */
export function drawChart(panels: Readonly<Record<string, readonly Series[]>>): string {
  const entries = Object.entries(panels);
  const width = entries.length * PANEL.width + 16;
  const legend = (entries[0]?.[1] ?? []).map(({ name }, i) =>
    text(PANEL.left + 130 * i, HEIGHT - 12, `━ ${name}`, 'start', COLOURS[i]),
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${HEIGHT}" font-family="sans-serif" font-size="12">`,
    `<rect width="${width}" height="${HEIGHT}" fill="#fff"/>`,
    text(width / 2, 22, 'Speed-up of a batch over a loop of the same provider’s single call'),
    ...entries.flatMap(([title, series], i) => [
      `<g transform="translate(${i * PANEL.width})">`,
      ...panel(title, series),
      '</g>',
    ]),
    ...legend,
    '</svg>\n',
  ].join('\n');
}
