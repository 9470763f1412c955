// `:Spear pin` and `:OtherClear`.
import { fail } from "../base/failure";
import { isAlive, setLineLeft, setPartner, setWayBack } from "../finders/remembered";
import { currentFile } from "../host/buffers";
import { absolute } from "../host/fs";
import { inform } from "../host/messages";
import { basename } from "../naming/paths";

export function forget(buffer: number): void {
  setPartner(buffer, undefined);
  setWayBack(buffer, undefined);
  setLineLeft(buffer, undefined);
}

export function pin(given: string): void {
  const [file, partner] = [currentFile(), absolute(given)];
  if (!isAlive(partner)) fail(`there is no file ${given}`);
  if (partner === file) fail("a file cannot be its own partner");
  setPartner(0, partner);
  inform(`:Other now goes from ${basename(file)} to ${basename(partner)}`);
}
