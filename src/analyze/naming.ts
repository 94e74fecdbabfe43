// The operands that only name something. A quoted symbol there cannot come to be called, so
// `(eq kind 'load)` or a struct called `point` does not link the function of that name.

const NAMING_OPERANDS: [callees: string, indexes: number[]][] = [
  ["eq eql equal memq memql member get put function-get function-put require", [0, 1]],
  [
    `signal provide featurep throw record assq assoc alist-get gethash boundp symbol-value set default-value
     set-default default-boundp make-local-variable make-variable-buffer-local local-variable-p
     kill-local-variable run-hooks run-hook-with-args add-hook remove-hook add-to-list define-error cl--not-a`,
    [0],
  ],
  ["plist-get plist-member get-text-property get-char-property overlay-get", [1]],
  ["el2js--instance-p cl--register-struct derived-mode-p", [0, 1, 2]],
];

const namingOperands = new Map(
  NAMING_OPERANDS.flatMap(([callees, indexes]) => callees.split(/\s+/).map((callee) => [callee, indexes])),
);

export function isNamingOperand(callee: string, index: number): boolean {
  return namingOperands.get(callee)?.includes(index) ?? false;
}
