// Reads the accuracy figures out of doc/benchmarks.md, so that the page is the only place that holds them.
import { readFileSync } from "node:fs";
import path from "node:path";

const PAGE = path.join(import.meta.dirname, "../doc/benchmarks.md");

/** The percentages in each table row that starts with the level's name as code, by the heading of their column. */
export function statedFigures(level) {
  const figures = {};
  for (const table of readFileSync(PAGE, "utf8").match(/(^\|.*\n)+/gm)) {
    const [headings, ...rows] = table.split("\n").map((row) => row.split("|").map((cell) => cell.trim()));
    for (const row of rows.filter(([, first]) => first?.startsWith(`\`${level}\``))) {
      row.forEach((cell, column) => {
        if (/^[\d.]+%$/.test(cell)) figures[headings[column]] = parseFloat(cell);
      });
    }
  }
  if (Object.keys(figures).length === 0) throw new Error(`doc/benchmarks.md states no figure for ${level}`);
  return figures;
}
