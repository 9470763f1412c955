// `:Spear pin`.
import { existsOrIsUnsaved, setPartner } from "../finders/remembered";
import { currentFile } from "../host/buffers";
import { absolute } from "../host/fs";
import { inform } from "../host/messages";
import { fail } from "../util/failure";
import { basename } from "../util/paths";

export function pin(given: string): void {
  const [file, partner] = [currentFile(), absolute(given)];
  if (!existsOrIsUnsaved(partner)) fail(`there is no file ${given}`);
  if (partner === file) fail("a file cannot be its own partner");
  setPartner(0, partner);
  inform(`:Other now goes from ${basename(file)} to ${basename(partner)}`);
}
