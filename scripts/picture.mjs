// Takes the README's picture of the picker from a real Neovim, through tmux. Usage: picture.mjs FILE.svg
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

const COLUMNS = 96;
const ROWS = 22;
const CELL_WIDTH = 9;
const CELL_HEIGHT = 19;
const PLAIN = { fore: "rgb(224,226,234)", back: "rgb(20,22,27)", underline: false };

const tmux = (...args) => execFileSync("tmux", ["-u", "-L", "spear-picture", ...args], { encoding: "utf8" });

async function screenWith(text) {
  for (let tries = 0; tries < 100; tries++) {
    await sleep(100);
    const screen = tmux("capture-pane", "-p", "-e", "-N");
    if (screen.includes(text)) return screen;
  }
  throw new Error(`"${text}" never appeared`);
}

async function photograph() {
  tmux("-f", "/dev/null", "new-session", "-d", "-x", `${COLUMNS}`, "-y", `${ROWS}`, "scripts/demo");
  try {
    await screenWith("Type these");
    const keys = [":set termguicolors winborder=rounded noruler | only | edit src/pricing/total.ts", ":.Spear pick"];
    tmux("send-keys", ...keys.flatMap((line) => [line, "Enter"]));
    return await screenWith("adds the prices up");
  } finally {
    tmux("kill-server");
  }
}

/** The style after an escape sequence's parameters. */
function restyled(style, parameters) {
  const codes = parameters.split(";").map(Number);
  while (codes.length > 0) {
    const code = codes.shift();
    const colour = () => `rgb(${codes.splice(0, 4).slice(1)})`;
    if (code === 0) style = PLAIN;
    else if (code === 4 || code === 24) style = { ...style, underline: code === 4 };
    else if (code === 38 || code === 39) style = { ...style, fore: code === 38 ? colour() : PLAIN.fore };
    else if (code === 48 || code === 49) style = { ...style, back: code === 48 ? colour() : PLAIN.back };
  }
  return style;
}

function shapes(text, column, row, { fore, back, underline }) {
  const x = column * CELL_WIDTH;
  const y = row * CELL_HEIGHT;
  const width = text.length * CELL_WIDTH;
  const escaped = text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  const decoration = underline ? ' text-decoration="underline"' : "";
  return [
    back === PLAIN.back ? "" : `<rect x="${x}" y="${y}" width="${width}" height="${CELL_HEIGHT}" fill="${back}"/>`,
    text.trim() === ""
      ? ""
      : `<text x="${x}" y="${y + 14}" textLength="${width}" fill="${fore}"${decoration}>${escaped}</text>`,
  ].join("");
}

let style = PLAIN;
const rows = (await photograph()).split("\n").map((line, row) => {
  let column = 0;
  const runs = `m${line}`.split("\x1b[").map((run, index) => {
    const text = run.slice(run.indexOf("m") + 1);
    if (index > 0) style = restyled(style, run.slice(0, run.indexOf("m")));
    column += text.length;
    return shapes(text, column - text.length, row, style);
  });
  return runs.join("");
});

const size = `width="${COLUMNS * CELL_WIDTH}" height="${ROWS * CELL_HEIGHT}"`;
writeFileSync(
  process.argv[2],
  `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="15" xml:space="preserve">
<rect ${size} fill="${PLAIN.back}"/>
${rows.join("\n")}</svg>
`,
);
