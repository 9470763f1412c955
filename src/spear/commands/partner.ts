// `:Spear pin` and `:OtherClear`.
import { existsOrIsUnsaved, setLineLeft, setPartner, setWayBack } from "../finders/remembered";
import { currentFile } from "../host/buffers";
import { absolute } from "../host/fs";
import { inform } from "../host/messages";
import { fail } from "../util/failure";
import { basename } from "../util/paths";

export function forget(buffer: number): void {
  setPartner(buffer, undefined);
  setWayBack(buffer, undefined);
  setLineLeft(buffer, undefined);
}

export function pin(given: string): void {
  const [file, partner] = [currentFile(), absolute(given)];
  if (!existsOrIsUnsaved(partner)) fail(`there is no file ${given}`);
  if (partner === file) fail("a file cannot be its own partner");
  setPartner(0, partner);
  inform(`:Other now goes from ${basename(file)} to ${basename(partner)}`);
}
