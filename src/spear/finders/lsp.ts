// Language servers that know a file's partner.
import { asList, filterMap } from "../base/lists";
import { isTable } from "../config/checks";
import { existingBuffer } from "../host/buffers";
import { absolute, isFile } from "../host/fs";
import { ask, isAttached, pathOfUri, runningClients } from "../host/lsp";
import { plainKeys } from "../inference/namesakes";
import type { Candidate, Origin } from "./candidate";

const PATIENCE_MILLISECONDS = 500;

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
    speaks: ({ name }) => name === "clangd" || name === "ccls",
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

export function findByServers({ file, project }: Origin): Candidate[] {
  const clients = runningClients();
  const buffer = clients.length === 0 ? undefined : existingBuffer(file);
  if (buffer === undefined) return [];
  const keys = plainKeys(project.profileOf(file));
  return clients.flatMap((client) => {
    const protocol = protocolOf(client);
    if (protocol === undefined || !isAttached(client, buffer)) return [];
    const result = ask(
      client,
      protocol.method,
      protocol.params(vim.uri_from_fname(file)),
      PATIENCE_MILLISECONDS,
      buffer,
    );
    return filesOf(protocol.locations(result)).map((filename) => {
      const profile = project.profileOf(filename);
      const doubt = plainKeys(profile).some((key) => keys.includes(key)) ? undefined : "its name is unlike this file's";
      return { filename, exists: true, context: profile.kind, reason: `${client.name} named it`, doubt };
    });
  });
}
