// Asks language servers such as clangd for a file's counterpart.
import { isTable } from "../config/checks";
import { existingBuffer } from "../host/buffers";
import { absolute, isFile } from "../host/fs";
import { requestSync, isAttached, pathOfUri, runningClients } from "../host/lsp";
import { sameNameKeys } from "../names/namesakes";
import { evidenceText, withEffect, type Candidate, type Evidence } from "../ranking/candidate";
import { asList, filterMap, firstResult } from "../util/lists";
import { matches } from "../util/text";
import type { Progress, Query } from "./finder";

/** @noSelf */
interface Protocol {
  method: string;
  speaks: (client: LspClient) => boolean;
  params: (uri: string) => unknown;
  locations: (result: unknown) => unknown;
}

const PROTOCOLS: Protocol[] = [
  {
    method: "textDocument/switchSourceHeader",
    speaks: ({ name }) => matches(name, "^clangd%f[%A]") || name === "ccls",
    params: (uri) => ({ uri }),
    locations: (result) => result,
  },
  {
    method: "experimental/goToRelevantFile",
    speaks: ({ server_capabilities }) => {
      const experimental = server_capabilities?.experimental;
      return isTable(experimental) && experimental.go_to_relevant_file === true;
    },
    params: (uri) => ({ textDocument: { uri } }),
    locations: (result) => (isTable(result) ? result.locations : undefined),
  },
];

export function protocolOf(client: LspClient): Protocol | undefined {
  return PROTOCOLS.find(({ speaks }) => speaks(client));
}

function filesOf(locations: unknown): string[] {
  const paths = filterMap(asList(locations), (location) => {
    return typeof location === "string" && location !== "" ? (pathOfUri(location) ?? absolute(location)) : undefined;
  });
  return paths.filter((path) => isFile(path));
}

export function findByServers({ file, project, notes }: Query, { candidates }: Progress): Candidate[] {
  const clients = runningClients();
  const buffer = clients.length === 0 ? undefined : existingBuffer(file);
  if (buffer === undefined) return [];
  const keys = sameNameKeys(project.profileOf(file));
  return clients.flatMap((client) => {
    const protocol = protocolOf(client);
    if (protocol === undefined || !isAttached(client, buffer)) return [];
    const result = requestSync(
      client,
      protocol.method,
      protocol.params(vim.uri_from_fname(file)),

      buffer,
    );
    notes.push(`asked the language server ${client.name}`);
    return filesOf(protocol.locations(result)).map((filename) => {
      const profile = project.profileOf(filename);
      const evidence: Evidence[] = [{ signal: "server", detail: client.name }];
      if (!sameNameKeys(profile).some((key) => keys.includes(key))) evidence.push({ signal: "unlikeName" });
      const veto = firstResult(candidates, (each) =>
        each.filename === filename ? withEffect(each, "veto") : undefined,
      );
      if (veto !== undefined) evidence.push({ signal: "outranked", detail: evidenceText(veto) });
      return { filename, exists: true, context: profile.kind, evidence };
    });
  });
}
