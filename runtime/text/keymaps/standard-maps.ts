// The global keymap and its prefix maps, built when a program first looks at one.

import { defvar } from "../../control/variables.js";
import { deferValue } from "../../primitives/system/deferred.js";
import { Cons } from "../../values/cons.js";
import { makeString } from "../../values/string.js";
import { intern, type LispSymbol } from "../../values/symbol.js";
import { MAX_CHARACTER } from "../../values/text-encoding.js";
import { defineEvents } from "./definition.js";
import { keyParse } from "./kbd.js";
import { makeKeymap, makeSparseKeymap } from "./keymap.js";

export const globalMap = defvar("global-map", null);
export const escMap = defvar("esc-map", null);
export const ctlXMap = defvar("ctl-x-map", null);
export const ctlX4Map = defvar("ctl-x-4-map", null);
export const ctlX5Map = defvar("ctl-x-5-map", null);
export const ctlXRMap = defvar("ctl-x-r-map", null);
export const ctlXXMap = defvar("ctl-x-x-map", null);
export const narrowMap = defvar("narrow-map", null);
export const abbrevMap = defvar("abbrev-map", null);
export const modeSpecificMap = defvar("mode-specific-map", null);
export const helpMap = defvar("help-map", null);
export const gotoMap = defvar("goto-map", null);
export const searchMap = defvar("search-map", null);

/** Each prefix map, its key, and the name that it has as a command. */
const PREFIXES: [variable: LispSymbol, key: string, command?: string][] = [
  [escMap, "ESC", "ESC-prefix"],
  [ctlXMap, "C-x", "Control-X-prefix"],
  [ctlX4Map, "C-x 4", "ctl-x-4-prefix"],
  [ctlX5Map, "C-x 5", "ctl-x-5-prefix"],
  [ctlXRMap, "C-x r"],
  [ctlXXMap, "C-x x"],
  [narrowMap, "C-x n"],
  [abbrevMap, "C-x a"],
  [modeSpecificMap, "C-c", "mode-specific-command-prefix"],
  [helpMap, "C-h", "help-command"],
  [gotoMap, "M-g"],
  [searchMap, "M-s"],
];

/** Each entry is a command and its keys, with `_` between the events of one key. */
const BINDINGS = `set-mark-command C-@ C-SPC; move-beginning-of-line C-a <home>; move-end-of-line C-e <end>;
  backward-char C-b; forward-char C-f; left-char <left>; right-char <right>; next-line C-n <down>;
  previous-line C-p <up>; delete-char C-d; delete-backward-char DEL; delete-forward-char <deletechar>;
  keyboard-quit C-g; indent-for-tab-command TAB; electric-newline-and-maybe-indent C-j; newline RET;
  kill-line C-k; recenter-top-bottom C-l; open-line C-o; quoted-insert C-q; isearch-backward C-r;
  isearch-forward C-s; transpose-chars C-t; universal-argument C-u; scroll-up-command C-v <next>;
  scroll-down-command M-v <prior>; kill-region C-w; yank C-y; suspend-frame C-z; abort-recursive-edit C-];
  undo C-/ \\37 C-x_u; undo-redo C-?; help-command <f1> <help>; overwrite-mode <insert>;
  backward-kill-word M-DEL C-<backspace>; kill-word M-d C-<delete>; left-word C-<left> M-<left>;
  right-word C-<right> M-<right>; beginning-of-buffer M-< C-<home>; end-of-buffer M-> C-<end>;
  forward-paragraph M-} C-<down>; backward-paragraph M-{ C-<up>; negative-argument M-- C-- C-M--;
  mark-sexp C-M-@ C-M-SPC; beginning-of-defun C-M-a; end-of-defun C-M-e; mark-defun C-M-h; backward-sexp C-M-b;
  forward-sexp C-M-f; down-list C-M-d; backward-up-list C-M-u; forward-list C-M-n; backward-list C-M-p;
  kill-sexp C-M-k; transpose-sexps C-M-t; exit-recursive-edit C-M-c; complete-symbol C-M-i; split-line C-M-o;
  default-indent-new-line C-M-j M-j; isearch-backward-regexp C-M-r; isearch-forward-regexp C-M-s;
  scroll-other-window C-M-v; append-next-kill C-M-w; indent-region C-M-\\; just-one-space M-SPC;
  shell-command M-!; query-replace M-%; query-replace-regexp C-M-%; insert-parentheses M-(;
  move-past-close-and-reindent M-); xref-pop-marker-stack M-,; xref-find-definitions M-.; dabbrev-expand M-/;
  eval-expression M-:; comment-dwim M-\\73; count-words-region M-=; mark-word M-@; delete-horizontal-space M-\\;
  delete-indentation M-^; backward-sentence M-a; forward-sentence M-e; kill-sentence M-k; backward-word M-b;
  forward-word M-f; capitalize-word M-c; downcase-word M-l; upcase-word M-u; mark-paragraph M-h;
  tab-to-tab-stop M-i; back-to-indentation M-m; fill-paragraph M-q; move-to-window-line-top-bottom M-r;
  transpose-words M-t; kill-ring-save M-w; execute-extended-command M-x; yank-pop M-y; zap-to-char M-z;
  shell-command-on-region M-|; not-modified M-~; goto-line M-g_g M-g_M-g; goto-char M-g_c; occur M-s_o;
  next-error C-x_\` M-g_n M-g_M-n; previous-error M-g_p M-g_M-p; list-buffers C-x_C-b;
  save-buffers-kill-terminal C-x_C-c; eval-last-sexp C-x_C-e; find-file C-x_C-f; indent-rigidly C-x_TAB;
  downcase-region C-x_C-l; upcase-region C-x_C-u; delete-blank-lines C-x_C-o; read-only-mode C-x_C-q;
  save-buffer C-x_C-s; transpose-lines C-x_C-t; write-file C-x_C-w; exchange-point-and-mark C-x_C-x;
  expand-abbrev C-x_'; balance-windows C-x_+; delete-window C-x_0; delete-other-windows C-x_1;
  split-window-below C-x_2; split-window-right C-x_3; backward-page C-x_[; forward-page C-x_];
  enlarge-window C-x_^; switch-to-buffer C-x_b; dired C-x_d; set-fill-column C-x_f; mark-whole-buffer C-x_h;
  insert-file C-x_i; kill-buffer C-x_k; other-window C-x_o; save-some-buffers C-x_s; repeat C-x_z;
  narrow-to-region C-x_n_n; widen C-x_n_w; narrow-to-defun C-x_n_d; find-file-other-window C-x_4_f;
  switch-to-buffer-other-window C-x_4_b; describe-function C-h_f; describe-variable C-h_v; describe-key C-h_k;
  describe-mode C-h_m; describe-bindings C-h_b; dabbrev-completion C-M-/; kill-whole-line C-S-<backspace>;
  backward-kill-sexp ESC_C-<backspace>; backward-kill-sentence C-x_DEL; keyboard-escape-quit M-ESC_ESC;
  comment-line C-x_C-\\73; pop-global-mark C-x_C-@ C-x_C-SPC; rectangle-mark-mode C-x_SPC;
  kill-rectangle C-x_r_k; yank-rectangle C-x_r_y; string-rectangle C-x_r_t; copy-to-register C-x_r_s;
  insert-register C-x_r_i; point-to-register C-x_r_SPC; jump-to-register C-x_r_j; kmacro-start-macro C-x_(;
  kmacro-end-macro C-x_); kmacro-end-and-call-macro C-x_e; dired-other-window C-x_4_d`;

let built: Map<LispSymbol, Cons> | undefined;

function build(): Map<LispSymbol, Cons> {
  const global = makeKeymap();
  const maps = new Map([[globalMap, global]]);
  const bindKey = (key: string, binding: Cons | LispSymbol) =>
    defineEvents(global, keyParse(makeString(key)), binding);
  for (const [variable, key, command] of PREFIXES) {
    const map = variable === escMap || variable === ctlXMap ? makeKeymap() : makeSparseKeymap();
    maps.set(variable, map);
    if (command) intern(command).define(map);
    bindKey(key, command ? intern(command) : map);
  }
  // Libraries put their items into these menus.
  for (const menu of ["tools", "buffer", "options", "edit", "file", "help-menu"])
    bindKey(`<menu-bar> <${menu}>`, makeSparseKeymap());
  for (const range of [new Cons(0x20, 0x7e), new Cons(0x80, MAX_CHARACTER)])
    defineEvents(global, [range], intern("self-insert-command"));
  for (const digit of "0123456789")
    for (const held of ["C", "M", "C-M"]) bindKey(`${held}-${digit}`, intern("digit-argument"));
  for (const entry of BINDINGS.split(/;\s+/)) {
    const [command, ...keys] = entry.split(" ");
    for (const key of keys) bindKey(key.replaceAll("_", " "), intern(command));
  }
  return maps;
}

/** The keymap that one of this file's variables starts with. */
export function standardMap(variable: LispSymbol): Cons {
  return (built ??= build()).get(variable) ?? makeSparseKeymap();
}

for (const variable of [globalMap, ...PREFIXES.map(([variable]) => variable)])
  deferValue(variable, () => standardMap(variable));
