// The links from tests to functions that people labelled for TCTracer, read from the repository that encodes them.
import { cloneOf, git } from "./checkouts.mjs";

const HOLDER = "shahidul2k9+method-co-evolution";
const COMMIT = "df22283b507d816940f3ee4a34da9b467d3dfdbf";
const TABLES = [
  "tctracer-2020/t2p-ground-truth/commons-io.csv",
  "tctracer-2020/t2p-ground-truth/commons-lang.csv",
  "tctracer-2020/t2p-ground-truth/jfreechart.csv",
  "tctracer-2022/t2p-ground-truth/gson.csv",
];

function recordsOf(csv) {
  const cellsOf = (row) => row.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/);
  const [names, ...rows] = csv.trim().split(/\r?\n/).map(cellsOf);
  return rows.map((cells) => Object.fromEntries(names.map((name, index) => [name, cells[index]])));
}

function placeOf(url) {
  const [, owner, name, commit, file, line] = url.match(/([^/]+)\/([^/]+)\/blob\/(\w+)\/(.*)#L(\d+)/);
  return { project: `${owner}+${name}`, commit, file, line: Number(line) };
}

/** Each project's `{ project, commit, cases }`. */
export function tracedLinks(clones) {
  const clone = cloneOf(clones, HOLDER, COMMIT);
  if (!clone) process.stdout.write(`${HOLDER} passed over: no clone holds ${COMMIT}\n`);
  return (clone ? TABLES : []).map((table) => {
    const records = recordsOf(git(clone, ["show", `${COMMIT}:data/${table}`]).toString());
    const links = records.filter((each) => each.label === "1" && each.to_artifact.includes("#main-code"));
    const cases = [...new Set(links.map((each) => each.from_url))].map((url) => ({
      from: placeOf(url).file,
      line: placeOf(url).line,
      right: links
        .filter((each) => each.from_url === url)
        .map((each) => ({ ...placeOf(each.to_url), name: each.to_name })),
    }));
    const { project, commit } = placeOf(links[0].from_url);
    return { project, commit, cases };
  });
}
