// Writes the lists of languages, frameworks and presets, so that adding one takes no more than its own file.
// It also writes the table by which names beyond ASCII are compared.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";

const HELP_WIDTH = 78;

/** The files of a folder that export a constant of this name, with their text. */
function filesExporting(folder, constant) {
  return readdirSync(`src/spear/${folder}`)
    .sort()
    .map((file) => ({ name: file.replace(/\.ts$/, ""), text: readFileSync(`src/spear/${folder}/${file}`, "utf8") }))
    .filter(({ text }) => text.includes(`export const ${constant}:`));
}

const namesOf = (files) => JSON.stringify(files.map(({ name }) => name));
const wrapped = (text) => text.replace(new RegExp(`(.{1,${HELP_WIDTH}})(?: |$)`, "g"), "$1\n").trimEnd();

async function write(file, text) {
  const isCode = !file.endsWith(".txt");
  writeFileSync(file, isCode ? await format(text, { ...(await resolveConfig(file)), filepath: file }) : text);
}

async function rewrite(file, pattern, replacement) {
  const text = readFileSync(file, "utf8");
  if (!pattern.test(text)) throw new Error(`${file} has lost ${pattern}`);
  await write(file, text.replace(pattern, replacement));
}

/** Latin, Greek, Cyrillic, Armenian and kana. Unicode no longer changes their case or composition, so any Node agrees. */
const SCRIPTS = [
  [0xc0, 0x24f],
  [0x370, 0x52f],
  [0x531, 0x556],
  [0x1e00, 0x1fff],
  [0x3040, 0x30ff],
];

/** Each capital with its small letter, and each small letter and accent with the one character that they make. */
function foldings() {
  const letters = SCRIPTS.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, index) => String.fromCodePoint(first + index)),
  );
  return letters.flatMap((letter) => {
    const small = letter.toLowerCase().normalize();
    const parts = [...letter.normalize("NFD")];
    if (small !== letter) return [`${letter}=${small}`];
    return parts.length > 1 ? [`${parts.slice(0, -1).join("").normalize()}${parts.at(-1)}=${letter}`] : [];
  });
}

const languages = filesExporting("languages", "language");
const presets = filesExporting("presets", "preset");
const frameworks = filesExporting("frameworks", "framework");
const titles = languages.flatMap(({ text }) => text.match(/^ {2}title: "(.*)"/m)?.[1] ?? []);

await write(
  "src/spear/generated/modules.ts",
  `// Written by \`make build\` from the files in languages/, frameworks/ and presets/.
  export const LANGUAGE_FILES: string[] = ${namesOf(languages)};
  export const FRAMEWORK_FILES: string[] = ${namesOf(frameworks)};
  export const PRESET_FILES: string[] = ${namesOf(presets)};`,
);
await write(
  "src/spear/generated/foldings.ts",
  `// Written by \`make build\` from Unicode's data. Each pair is a text, and what it is compared as.
  export const FOLDINGS: string = "${foldings().join(" ")}";`,
);
await rewrite(
  "src/spear/config/options.ts",
  /(type PresetName =)[^;]*/,
  `$1 ${presets.map(({ name }) => `"${name}"`).join(" | ")}`,
);
await rewrite("doc/spear.schema.json", /("preset": \{[^}]*"enum": )\[[^\]]*\]/, `$1${namesOf(presets)}`);
await rewrite("doc/spear.txt", /^It knows [^]*?\.$/m, wrapped(`It knows ${titles.join(", ")}.`));
