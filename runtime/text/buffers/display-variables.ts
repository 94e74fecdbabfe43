// Per-buffer variables that only the display would read. Programs set them all the same.

import { defvar } from "../../control/variables.js";
import { defvarLocal } from "./locals.js";

export const headerLineFormat = defvarLocal("header-line-format", null);
export const tabLineFormat = defvarLocal("tab-line-format", null);
export const wordWrap = defvarLocal("word-wrap", null);
export const linePrefix = defvarLocal("line-prefix", null);
export const wrapPrefix = defvarLocal("wrap-prefix", null);
export const lineSpacing = defvarLocal("line-spacing", null);
export const showTrailingWhitespace = defvarLocal("show-trailing-whitespace", null);
export const indicateEmptyLines = defvarLocal("indicate-empty-lines", null);
export const indicateBufferBoundaries = defvarLocal("indicate-buffer-boundaries", null);
export const fringeCursorAlist = defvarLocal("fringe-cursor-alist", null);
export const fringeIndicatorAlist = defvarLocal("fringe-indicator-alist", null);
export const fringesOutsideMargins = defvarLocal("fringes-outside-margins", null);
export const leftFringeWidth = defvarLocal("left-fringe-width", null);
export const rightFringeWidth = defvarLocal("right-fringe-width", null);
export const scrollBarWidth = defvarLocal("scroll-bar-width", null);
export const scrollBarHeight = defvarLocal("scroll-bar-height", null);
export const scrollUpAggressively = defvarLocal("scroll-up-aggressively", null);
export const scrollDownAggressively = defvarLocal("scroll-down-aggressively", null);
export const bidiParagraphDirection = defvarLocal("bidi-paragraph-direction", null);
export const bidiParagraphStartRe = defvarLocal("bidi-paragraph-start-re", null);
export const bidiParagraphSeparateRe = defvarLocal("bidi-paragraph-separate-re", null);
export const displayLineNumbers = defvarLocal("display-line-numbers", null);
export const displayLineNumbersWidth = defvarLocal("display-line-numbers-width", null);
export const displayLineNumbersWiden = defvarLocal("display-line-numbers-widen", null);
export const displayFillColumnIndicator = defvarLocal("display-fill-column-indicator", null);
export const displayFillColumnIndicatorCharacter = defvarLocal(
  "display-fill-column-indicator-character",
  null,
);
export const fontificationFunctions = defvarLocal("fontification-functions", null);
export const cursorType = defvarLocal("cursor-type", true);
export const cursorInNonSelectedWindows = defvarLocal("cursor-in-non-selected-windows", true);
export const cacheLongScans = defvarLocal("cache-long-scans", true);
export const horizontalScrollBar = defvarLocal("horizontal-scroll-bar", true);
export const verticalScrollBar = defvarLocal("vertical-scroll-bar", true);
export const selectiveDisplayEllipses = defvarLocal("selective-display-ellipses", true);
export const bidiDisplayReordering = defvarLocal("bidi-display-reordering", true);
export const displayFillColumnIndicatorColumn = defvarLocal("display-fill-column-indicator-column", true);
export const leftMarginWidth = defvarLocal("left-margin-width", 0);
export const rightMarginWidth = defvarLocal("right-margin-width", 0);
export const displayLineNumbersOffset = defvarLocal("display-line-numbers-offset", 0);
export const truncateLines = defvarLocal("truncate-lines", null, { permanent: true });
export const autoCompositionMode = defvarLocal("auto-composition-mode", true, { permanent: true });

export const inhibitPointMotionHooks = defvar("inhibit-point-motion-hooks", true);
