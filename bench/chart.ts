import type { Timing } from "./workloads.js";

const [LABELS, PLOT, ROW, TOP] = [140, 460, 24, 34];

/** A bar for each speed-up, with a line where Emacs is. */
export function speedUpChart(timings: Timing[]): string {
  const bars = timings
    .map(({ name, emacs, el2js }) => ({ name, ratio: emacs / el2js }))
    .sort((a, b) => b.ratio - a.ratio);
  const x = (ratio: number): number => Math.round(LABELS + (ratio / bars[0].ratio) * PLOT);
  const height = TOP + bars.length * ROW + 10;
  const rows = bars.map(({ name, ratio }, index) => {
    const y = TOP + index * ROW;
    return (
      `<text x="${LABELS - 8}" y="${y + 13}" text-anchor="end">${name}</text>` +
      `<rect x="${LABELS}" y="${y}" width="${x(ratio) - LABELS}" height="17" fill="#7f5ab6"/>` +
      `<text x="${x(ratio) + 6}" y="${y + 13}">${ratio.toFixed(1)}×</text>`
    );
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${LABELS + PLOT + 50}" height="${height}" font-family="sans-serif" font-size="13" fill="#222">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...rows,
    `<path d="M${x(1)} ${TOP - 8}V${height - 8}" stroke="#222" stroke-dasharray="4 3"/>`,
    `<text x="${x(1)}" y="${TOP - 14}" text-anchor="middle">native Emacs</text>`,
    "</svg>\n",
  ].join("\n");
}
