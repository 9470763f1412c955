// What the `setup` of either front does.
import { configure, currentConfig, type Front } from "../config/current";

const messages = () => require("../host/messages") as typeof import("../host/messages");
const shortCommands = () => require("./short") as typeof import("./short");

let isAgain = false;

export function setUp(front: Front, opts: unknown): void {
  const hadShort = currentConfig().short_commands;
  configure(front, opts);
  if (isAgain) messages().forgetWarnings();
  isAgain = true;
  if (hadShort || currentConfig().short_commands) shortCommands().syncShortCommands();
}
