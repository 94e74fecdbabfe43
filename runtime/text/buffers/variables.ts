// The variables that Emacs keeps in each buffer and that editing, modes and files consult.

import { defvar } from "../../control/variables.js";
import { makeString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";
import { defvarLocal } from "./locals.js";

export const bufferFileName = defvarLocal("buffer-file-name", null, {
  initial: null,
  permanent: true,
  type: "stringp",
});
export const bufferFileTruename = defvarLocal("buffer-file-truename", null, {
  initial: null,
  permanent: true,
  type: "stringp",
});
export const bufferFileFormat = defvarLocal("buffer-file-format", null, { initial: null, permanent: true });
export const bufferBackedUp = defvarLocal("buffer-backed-up", null, { initial: null, permanent: true });
export const bufferSavedSize = defvarLocal("buffer-saved-size", 0, {
  initial: 0,
  permanent: true,
  type: "integerp",
});
export const bufferAutoSaveFileName = defvarLocal("buffer-auto-save-file-name", null, {
  initial: null,
  permanent: true,
  type: "stringp",
});
export const bufferAutoSaveFileFormat = defvarLocal("buffer-auto-save-file-format", true, {
  initial: true,
  permanent: true,
});
export const bufferReadOnly = defvarLocal("buffer-read-only", null, { initial: null, permanent: true });
export const bufferUndoList = defvarLocal("buffer-undo-list", null, { initial: null, permanent: true });
export const bufferDisplayCount = defvarLocal("buffer-display-count", 0, {
  initial: 0,
  permanent: true,
  type: "integerp",
});
export const bufferDisplayTime = defvarLocal("buffer-display-time", null, { initial: null, permanent: true });
export const pointBeforeScroll = defvarLocal("point-before-scroll", null, { initial: null, permanent: true });
export const markActive = defvarLocal("mark-active", null, { initial: null, permanent: true });
export const enableMultibyteCharacters = defvarLocal("enable-multibyte-characters", true, {
  constant: true,
  initial: true,
  permanent: true,
});
export const bufferInvisibilitySpec = defvarLocal("buffer-invisibility-spec", true, { initial: true });
export const majorMode = defvarLocal("major-mode", intern("fundamental-mode"), {
  initial: intern("fundamental-mode"),
  type: "symbolp",
});
export const modeName = defvarLocal("mode-name", null, { initial: makeString("Fundamental") });
export const localMinorModes = defvarLocal("local-minor-modes", null, { initial: null });

export const fillColumn = defvarLocal("fill-column", 70, { type: "integerp" });
export const leftMargin = defvarLocal("left-margin", 0, { type: "integerp" });
export const indentTabsMode = defvarLocal("indent-tabs-mode", true);
export const selectiveDisplay = defvarLocal("selective-display", null);
export const bufferDisplayTable = defvarLocal("buffer-display-table", null);
export const autoFillFunction = defvarLocal("auto-fill-function", null);
export const abbrevMode = defvarLocal("abbrev-mode", null);
export const overwriteMode = defvarLocal("overwrite-mode", null);
export const deactivateMark = defvarLocal("deactivate-mark", null);

export const inhibitModificationHooks = defvar("inhibit-modification-hooks", null);
export const deleteAutoSaveFiles = defvar("delete-auto-save-files", true);
export const killBufferDeleteAutoSaveFiles = defvar("kill-buffer-delete-auto-save-files", null);
export const inhibitReadOnly = defvar("inhibit-read-only", null);
export const transientMarkMode = defvar("transient-mark-mode", null);

/** Here because a new buffer inherits it. The file layer declares it, with the host's directory. */
export const defaultDirectorySymbol = intern("default-directory");
