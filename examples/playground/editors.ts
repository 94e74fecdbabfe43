import { javascript } from "@codemirror/lang-javascript";
import { foldEffect, HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension, Prec } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { basicSetup } from "codemirror";
import type { Diagnostic } from "../../src/index.js";
import { emacsLisp } from "./lisp-language.js";

const highlighting = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--accent)" },
  { tag: tags.string, color: "var(--string)" },
  { tag: [tags.number, tags.atom, tags.bool, tags.null], color: "var(--constant)" },
  { tag: [tags.comment, tags.bracket], color: "var(--faint)" },
  { tag: tags.definition(tags.variableName), fontWeight: "600" },
]);

function editor(parent: Element, label: string, extensions: Extension[]): EditorView {
  const common = [
    basicSetup,
    syntaxHighlighting(highlighting),
    EditorView.contentAttributes.of({ "aria-label": label }),
  ];
  return new EditorView({ parent, extensions: [common, extensions] });
}

export function sourceEditor(parent: Element, onChange: () => void, onRun: () => void): EditorView {
  const run = (): boolean => {
    onRun();
    return true;
  };
  return editor(parent, "Emacs Lisp", [
    emacsLisp,
    Prec.highest(keymap.of([{ key: "Mod-Enter", run }])),
    EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
  ]);
}

export function javaScriptViewer(parent: Element): EditorView {
  return editor(parent, "JavaScript", [javascript(), EditorState.readOnly.of(true)]);
}

export function setText(view: EditorView, insert: string): void {
  view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
}

/** Folds the lists of imports, which would fill the first screen. */
export function showModule(view: EditorView, code: string): void {
  setText(view, code);
  const lists = [...view.state.doc.toString().matchAll(/^(import \{)\n[^]*?\n(?=\} from)/gm)];
  view.dispatch({
    effects: lists.map(({ index, 0: list, 1: head }) =>
      foldEffect.of({ from: index + head.length, to: index + list.length }),
    ),
  });
}

/** A diagnostic counts characters, and the editor UTF-16 units. */
function rangeOf(
  { line, column, length }: Diagnostic,
  { state: { doc } }: EditorView,
): { from: number; to: number } {
  const { from, text } = doc.line(Math.min(line, doc.lines));
  const offset = (count: number): number => from + [...text].slice(0, count).join("").length;
  return { from: offset(column - 1), to: offset(column - 1 + length) };
}

export function mark(view: EditorView, diagnostics: Diagnostic[]): void {
  const marks = diagnostics.map((diagnostic) => {
    const { severity, message, hint } = diagnostic;
    return { ...rangeOf(diagnostic, view), severity, message: hint ? `${message}\n${hint}` : message };
  });
  view.dispatch(setDiagnostics(view.state, marks));
}

export function select(view: EditorView, diagnostic: Diagnostic): void {
  const { from, to } = rangeOf(diagnostic, view);
  view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
  view.focus();
}
