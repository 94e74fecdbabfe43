// Line breaks and indentation for printed Lisp.

import { checkString } from "../../control/checks.js";
import { findValue } from "../../control/variables.js";
import { type LispString, multibyteString } from "../../values/string.js";
import { getProperty } from "../../values/symbol-properties.js";
import { intern, obarray } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { stringWidth } from "../characters/width.js";
import { multibyteText } from "../strings/raw-bytes.js";

/** Blanks, a closing bracket, an opening one with its quotes, or an atom. */
const TOKEN = /([ \t\n]+)|([)\]])|(['`#^,@]*)(?:([([])|"(?:\\[^]|[^"\\])*"?|(?:\\[^]?|[^ \t\n()[\]"\\])*)/gy;

const TAB_WIDTH = 8;
const BODY_INDENT = 2;

/** How many arguments come before the body, or "defun" for those on the first line. */
type IndentRule = number | "defun";

/** The `lisp-indent-function` of built-in forms, whose definitions here do not carry it. */
const BUILT_IN_RULES: [IndentRule, string][] = [
  [
    0,
    `atomic-change-group combine-after-change-calls delay-mode-hooks eval-and-compile eval-when-compile
     ignore-errors progn save-current-buffer save-excursion save-mark-and-excursion save-match-data
     save-restriction save-selected-window save-window-excursion while-no-input with-local-quit
     with-no-warnings with-output-to-string with-silent-modifications with-temp-buffer`,
  ],
  [
    1,
    `catch dlet dolist dotimes eval-after-load handler-bind ignore-error let let* let-alist letrec
     minibuffer-with-setup-hook pcase pcase-dolist pcase-exhaustive pcase-let pcase-let* prog1 unless
     unwind-protect when when-let while with-case-table with-current-buffer with-demoted-errors
     with-eval-after-load with-help-window with-output-to-temp-buffer with-selected-frame
     with-selected-window with-suppressed-warnings with-syntax-table with-temp-file with-temp-message
     with-timeout`,
  ],
  [
    2,
    `cl-defgeneric combine-change-calls condition-case condition-case-unless-debug defadvice define-advice
     defmacro defun if if-let prog2`,
  ],
  ["defun", "autoload cl-defmethod easy-menu-define lambda pcase-lambda rx-define"],
];

let builtInRules: Map<string, IndentRule> | undefined;

interface Element {
  text: string;
  column: number;
  line: number;
}

interface OpenList {
  column: number;
  elements: Element[];
  /** The column of the first element on the last line that has one. */
  leadingColumn: number;
}

/**
 * Breaks the line before each list and after each run of closing brackets, and indents as Emacs Lisp mode does.
 *
 * @lisp el2js--lay-out-lisp
 */
export function layOutLisp(printed: Value): LispString {
  const open: OpenList[] = [];
  let text = "";
  let column = 0;
  let line = 0;
  let gap = "";
  let afterClose = false;
  for (const [token, blank, close, quotes, bracket] of multibyteText(checkString(printed)).matchAll(TOKEN)) {
    if (blank) gap = blank;
    if (blank || !token) continue;
    const list = open.at(-1);
    if (afterClose ? gap || !close : gap && bracket && !/[,@]/.test(quotes)) {
      column = list ? indentation(list) : 0;
      text += "\n" + blankColumns(column);
      line++;
    } else {
      text += gap;
      column += gap.length;
    }
    if (close) open.pop();
    else if (list) addElement(list, { text: token, column, line });
    text += token;
    column += stringWidth(multibyteString(token));
    if (bracket) open.push({ column: column - 1, elements: [], leadingColumn: column });
    gap = "";
    afterClose = close !== undefined;
  }
  return multibyteString(afterClose ? text + "\n" : text + gap);
}

function addElement(list: OpenList, element: Element): void {
  if (list.elements.at(-1)?.line !== element.line) list.leadingColumn = element.column;
  list.elements.push(element);
}

function blankColumns(count: number): string {
  const tabs = findValue(intern("indent-tabs-mode")) === null ? 0 : Math.floor(count / TAB_WIDTH);
  return "\t".repeat(tabs) + " ".repeat(count - tabs * TAB_WIDTH);
}

/** The column for the next element of a list, on a line of its own. */
function indentation({ column, elements, leadingColumn }: OpenList): number {
  const [head, second] = elements;
  if (!head || /^["'`#,([]/.test(head.text)) return leadingColumn;
  const isOnFirstLine = elements[elements.length - 1].line === head.line;
  const normal = isOnFirstLine && second ? second.column : leadingColumn;
  const rule = indentRule(head.text);
  if (rule === "defun") return isOnFirstLine ? column + BODY_INDENT : normal;
  if (rule === undefined) return normal;
  const argumentCount = elements.length - 1;
  if (argumentCount < rule) return argumentCount < 2 ? column + 2 * BODY_INDENT : normal;
  if (argumentCount > rule) return normal;
  return rule === 0 ? column + BODY_INDENT : Math.min(column + BODY_INDENT, normal);
}

function indentRule(name: string): IndentRule | undefined {
  const symbol = obarray.get(name);
  const declared = symbol ? getProperty(symbol, intern("lisp-indent-function")) : null;
  if (typeof declared === "number") return declared;
  if (declared !== null) return declared === intern("defun") ? "defun" : undefined;
  builtInRules ??= new Map(
    BUILT_IN_RULES.flatMap(([rule, names]) => names.split(/\s+/).map((each) => [each, rule])),
  );
  return builtInRules.get(name) ?? (/^def./.test(name) ? "defun" : undefined);
}
