// The shared implementation of `require("spear").setup` and `require("other-nvim").setup`.
import { configure, currentConfig, type SetupModule } from "../config/current";

const messages = () => require("../host/messages") as typeof import("../host/messages");
const shortCommands = () => require("./short") as typeof import("./short");

let wasCalled = false;

export function setUp(front: SetupModule, opts: unknown): void {
  const hadShort = currentConfig().short_commands;
  configure(front, opts);
  if (wasCalled) messages().forgetWarnings();
  wasCalled = true;
  if (hadShort || currentConfig().short_commands) shortCommands().syncShortCommands();
}
