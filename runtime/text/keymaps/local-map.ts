// The keymaps of a buffer and its minor modes. Kept apart, so that a mode does not link the global map.

import { defvar } from "../../control/variables.js";
import type { Value } from "../../values/value.js";
import { currentBuffer } from "../buffers/buffer.js";
import { defvarLocal } from "../buffers/locals.js";
import { checkKeymap } from "./keymap.js";

export const minorModeMapAlist = defvar("minor-mode-map-alist", null);
export const minorModeOverridingMapAlist = defvarLocal("minor-mode-overriding-map-alist", null);
export const emulationModeMapAlists = defvar("emulation-mode-map-alists", null);
export const overridingLocalMap = defvar("overriding-local-map", null);
export const overridingTerminalLocalMap = defvar("overriding-terminal-local-map", null);

/** @lisp use-local-map */
export function useLocalMap(keymap: Value): null {
  currentBuffer().keymap = keymap === null ? null : checkKeymap(keymap);
  return null;
}

/** @lisp current-local-map */
export function currentLocalMap(): Value {
  return currentBuffer().keymap;
}
