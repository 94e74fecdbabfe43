import { defvar, findValue } from "../../control/variables.js";
import { DEFAULT_WIDTH, width } from "./integer-width.js";

export const integerWidth = defvar("integer-width", DEFAULT_WIDTH);

/** Emacs allows this many bits whatever `integer-width` says. */
const NARROWEST = 128;
/** JavaScript engines refuse wider integers. */
const WIDEST = 2 ** 30 - 64;

width.limit = () => {
  const bits = findValue(integerWidth);
  return typeof bits === "number" && bits >= 0 ? Math.min(Math.max(bits, NARROWEST), WIDEST) : WIDEST;
};
