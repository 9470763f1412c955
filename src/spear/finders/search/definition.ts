// Asks an attached language server which of several functions of one name a test calls.
import { nameWithoutSuffix, type Definition } from "../../code/definitions";
import type { ReadFile } from "../../code/parsed-text";
import type { TestCase } from "../../code/test-case";
import { isTable } from "../../config/checks";
import { loadedBuffer } from "../../host/buffers";
import { requestSync, isAttached, pathOfUri, runningClients } from "../../host/lsp";
import { lengthIn } from "../../host/lsp-positions";
import { asList, firstResult } from "../../util/lists";
import { isInside } from "../../util/paths";
import { escapePattern, find, WORD } from "../../util/text";
import type { Query } from "../finder";

/** The LSP position of the test's last call to a name. */
function callOf(name: string, { lines: [first, last] }: TestCase, buffer: number, encoding: string): unknown {
  const texts = vim.api.nvim_buf_get_lines(buffer, first - 1, last, false);
  for (const index of $range(texts.length - 1, 0, -1)) {
    const text = string.sub(texts[index] ?? "", 1, 1000);
    const [at] = find(text, `%f[${WORD}]${escapePattern(name)}[(<]`);
    if (at !== undefined) {
      return { line: first - 1 + index, character: lengthIn(encoding, string.sub(text, 1, at - 1)) };
    }
  }
  return undefined;
}

interface Location {
  uri?: string;
  targetUri?: string;
  range?: { start: { line: number } };
  targetSelectionRange?: { start: { line: number } };
}

/** The function of this name that a server says the test calls. With no server attached, it returns at once. */
export function definitionByServer(
  name: string,
  test: TestCase,
  { file, project, notes }: Query,
): { file: ReadFile; definition: Definition; server: string } | undefined {
  const buffer = project.config.lsp ? loadedBuffer(file) : undefined;
  if (buffer === undefined) return undefined;
  const client = runningClients().find(
    (each) => isAttached(each, buffer) && (each.server_capabilities?.definitionProvider ?? false) !== false,
  );
  const position = client && callOf(name, test, buffer, client.offset_encoding);
  if (client === undefined || position === undefined) return undefined;
  const params = { textDocument: { uri: vim.uri_from_fname(file) }, position };
  const result = requestSync(client, "textDocument/definition", params, buffer);
  notes.push(`asked the language server ${client.name} where ${name} is defined`);
  return firstResult(asList(result), (each) => {
    const { uri, targetUri = uri, range, targetSelectionRange = range } = isTable(each) ? (each as Location) : {};
    const filename = pathOfUri(targetUri ?? "");
    if (filename === undefined || targetSelectionRange === undefined || !isInside(project.root, filename)) {
      return undefined;
    }
    const found = project.read(project.relative(filename));
    const definition = found.parsed.outline().definitionOn(targetSelectionRange.start.line + 1);
    const isRight = definition?.sort === "function" && nameWithoutSuffix(definition) === name;
    return isRight ? { file: found, definition, server: client.name } : undefined;
  });
}
