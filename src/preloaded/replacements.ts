// The built-ins that are only outlines of Emacs's own, and so give way to those when they are at hand.

function names(text: string): Set<string> {
  return new Set(text.split(/\s+/));
}

/** The built-in versions of these know nothing of highlighting and indexing. */
export const REPLACED_MODES = names("lisp-mode-variables lisp-data-mode emacs-lisp-mode lisp-mode text-mode");

/**
 * Emacs's versions of these lead to most of the editor. So the linker takes none unasked, and they are
 * replaced only where definitions can be interpreted at their first use.
 */
export const FUNCTIONS_REPLACED_LATE = names(
  `undo undo-start undo-more undo-only undo-redo font-lock-mode hack-local-variables set-auto-mode
  find-file-noselect save-some-buffers jump-to-register insert-register`,
);

export const VARIABLES_REPLACED_LATE = names(
  `auto-mode-alist interpreter-mode-alist magic-fallback-mode-alist minibuffer-local-completion-map
  minibuffer-local-must-match-map`,
);
