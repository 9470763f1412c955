import type { PresetName } from "../config/options";
import type { Preset } from "../finders/preset";

/** Each preset is the file of its name, loaded when first used. */
export function presetNamed(name: PresetName): Preset {
  return (_G.require(`spear.presets.${name}`) as { preset: Preset }).preset;
}
