// Compiled by el2js from "sample.el".
import {
  Cons,
  LispFloat,
  add,
  aref,
  aset,
  bind,
  car,
  cdr,
  declareVariable,
  described,
  divide,
  enterCatch,
  enterHandler,
  exported,
  getValue,
  initializeVariable,
  intern,
  isGreater,
  isInstance,
  leave,
  length,
  library,
  list,
  logand,
  makeString,
  multiply,
  restList,
  stackDepth,
  start,
  unwindTo,
  wrongArgumentCount,
} from "el2js/runtime/compiled";
import {
  "feature emacs" as feature_emacs$,
  "feature cl-lib" as feature_cl_lib$,
  "el2js--require-built-in" as $el2js__require_built_in,
  "cl--register-struct" as $cl__register_struct,
  "put" as $put,
  "'compiler-macro" as $compiler_macro,
  "cl--inline-predicate" as $cl__inline_predicate,
  "cl--not-a" as $cl__not_a,
  "cl--inline-accessor" as $cl__inline_accessor,
  "'gv-expander" as $gv_expander,
  "cl--slot-place" as $cl__slot_place,
  "defalias" as $defalias,
  "copy-sequence" as $copy_sequence,
  "cl--check-keys" as $cl__check_keys,
  "cl--key-value" as $cl__key_value,
  "plist-get" as $plist_get,
  "record" as $record,
  "cl--inline-constructor" as $cl__inline_constructor,
  "format" as $format,
  "cl--generic-adopt" as $cl__generic_adopt,
  "cl-generic-define-method" as $cl_generic_define_method,
  "upcase" as $upcase,
  "make-vector" as $make_vector,
  "mapc" as $mapc,
  "throw" as $throw,
  "'arith-error" as $arith_error,
  "symbol-name" as $symbol_name,
  "el2js--save-current-buffer" as $el2js__save_current_buffer,
  "set-buffer" as $set_buffer,
  "generate-new-buffer" as $generate_new_buffer,
  "insert" as $insert,
  "el2js--save-excursion" as $el2js__save_excursion,
  "goto-char" as $goto_char,
  "char-after" as $char_after,
  "el2js--discard-buffer" as $el2js__discard_buffer,
} from "el2js/runtime/builtins";

const library$ = library("sample");
const $cl_lib = /* @__PURE__ */ intern("cl-lib");
const $size = /* @__PURE__ */ intern("size");
const $label = /* @__PURE__ */ intern("label");
const $cl_deftype_satisfies = /* @__PURE__ */ intern("cl-deftype-satisfies");
const $key_size = /* @__PURE__ */ intern(":size");
const $key_label = /* @__PURE__ */ intern(":label");
const $quote = /* @__PURE__ */ intern("quote");
const $box = /* @__PURE__ */ intern("box");
const $long = /* @__PURE__ */ intern("long");
const $a = /* @__PURE__ */ intern("a");
let list$1, constant$2, text$3, constant$4, text$5, list$6, text$7, text$8;

library$.run(() => {
  $el2js__require_built_in.fn($cl_lib);
});

const $sample_depth = library$.define("sample-depth", () => {
  if (declareVariable($sample_depth) !== null) {
    initializeVariable($sample_depth, 0);
  }
});

const $cl_struct_sample_box_tags = library$.define("cl-struct-sample-box-tags", () => {
  if (declareVariable($cl_struct_sample_box_tags) !== null) {
    initializeVariable($cl_struct_sample_box_tags, new Cons($sample_box, null));
  }
});

library$.run(() => {
  $cl__register_struct.fn($sample_box, $cl_struct_sample_box_tags, list(list($size, new LispFloat(1.5)), list($label)));
});

const $sample_box_p = /* @__PURE__ */ library$.defun("sample-box-p", function sample_box_p(object) {
  if (arguments.length !== 1) wrongArgumentCount(1, 1, arguments.length);
  return object?.tag === $sample_box || isInstance(object, $sample_box, $cl_struct_sample_box_tags) || null;
});

const compiler_macro$property = /* @__PURE__ */ library$.define("compiler-macro", () => {
  $put.fn($sample_box_p, $compiler_macro, $cl__inline_predicate.fn(list($sample_box, $cl_struct_sample_box_tags, null, 0)));
});

const $sample_box = /* @__PURE__ */ library$.define("sample-box", () => {
  $put.fn($sample_box, $cl_deftype_satisfies, $sample_box_p);
});

const $sample_box_size = /* @__PURE__ */ library$.defun("sample-box-size", function sample_box_size(sample_box) {
  if (arguments.length !== 1) wrongArgumentCount(1, 1, arguments.length);
  if (sample_box?.tag === $sample_box || isInstance(sample_box, $sample_box, $cl_struct_sample_box_tags)) {
    return sample_box.slots[1];
  }
  return $cl__not_a.fn($sample_box, sample_box);
});

const compiler_macro$property_2 = /* @__PURE__ */ library$.define("compiler-macro", () => {
  $put.fn($sample_box_size, $compiler_macro, $cl__inline_accessor.fn(list($sample_box, $cl_struct_sample_box_tags, null, 0), 1));
});

const gv_expander$property = /* @__PURE__ */ library$.define("gv-expander", () => {
  $put.fn($sample_box_size, $gv_expander, $cl__slot_place.fn(list($sample_box, $cl_struct_sample_box_tags, null, 0), 1));
}, () => [everything$]);

const $sample_box_label = /* @__PURE__ */ library$.defun("sample-box-label", function sample_box_label(sample_box) {
  if (arguments.length !== 1) wrongArgumentCount(1, 1, arguments.length);
  if (sample_box?.tag === $sample_box || isInstance(sample_box, $sample_box, $cl_struct_sample_box_tags)) {
    return sample_box.slots[2];
  }
  return $cl__not_a.fn($sample_box, sample_box);
});

const compiler_macro$property_3 = /* @__PURE__ */ library$.define("compiler-macro", () => {
  $put.fn($sample_box_label, $compiler_macro, $cl__inline_accessor.fn(list($sample_box, $cl_struct_sample_box_tags, null, 0), 2));
});

const gv_expander$property_2 = /* @__PURE__ */ library$.define("gv-expander", () => {
  $put.fn($sample_box_label, $gv_expander, $cl__slot_place.fn(list($sample_box, $cl_struct_sample_box_tags, null, 0), 2));
}, () => [everything$]);

const $copy_sample_box = /* @__PURE__ */ library$.define("copy-sample-box", () => {
  $defalias.fn($copy_sample_box, $copy_sequence);
});

const $make_sample_box = /* @__PURE__ */ library$.defun("make-sample-box", /* @__PURE__ */ described(function make_sample_box(...arguments_2) {
  arguments_2 = restList(arguments_2);
  const keys = $cl__check_keys.fn(arguments_2, list$1 ??= list($key_size, $key_label));
  const size = $cl__key_value.fn(keys, $key_size, constant$2 ??= new LispFloat(1.5));
  const label = $plist_get.fn(keys, $key_label);
  return $record.fn($sample_box, size, label);
}, 0, Infinity));

const compiler_macro$property_4 = /* @__PURE__ */ library$.define("compiler-macro", () => {
  $put.fn($make_sample_box, $compiler_macro, $cl__inline_constructor.fn($record, list(list(null, $quote, $sample_box), new Cons($key_size, new LispFloat(1.5)), list($key_label))));
});

const $sample_describe = /* @__PURE__ */ library$.defun("sample-describe", function sample_describe(thing) {
  if (arguments.length !== 1) wrongArgumentCount(1, 1, arguments.length);
  return $format.fn(text$3 ??= makeString("%S"), thing);
});

library$.run(() => {
  $cl__generic_adopt.fn($sample_describe);
});

library$.run(() => {
  $cl_generic_define_method.fn($sample_describe, null, list(list($box, $sample_box)), null, function (box) {
    if (arguments.length !== 1) wrongArgumentCount(1, 1, arguments.length);
    return $upcase.fn(box?.tag === $sample_box || isInstance(box, $sample_box, $cl_struct_sample_box_tags) ? box.slots[2] : $cl__not_a.fn($sample_box, box));
  });
});

const $sample_run = /* @__PURE__ */ library$.defun("sample-run", /* @__PURE__ */ described(function sample_run(words, limit = null, ...others) {
  if (arguments.length < 1) wrongArgumentCount(1, Infinity, arguments.length);
  const sample_depth = add(getValue($sample_depth), 1);
  const counts = $make_vector.fn(2, 0);
  const depth = bind($sample_depth, sample_depth);
  let rest = words;
  while (rest !== null) {
    const word = rest !== null && rest.constructor === Cons ? rest.car : car(rest);
    const operand = length(word);
    const place = operand & 1;
    const operand_2 = typeof counts?.at === "function" && place >= 0 && place < counts.length ? counts.at(place) : aref(counts, place);
    const operand_3 = typeof operand_2 === "number" && (operand_2 + 1 | 0) === operand_2 + 1 ? operand_2 + 1 : add(operand_2, 1);
    Array.isArray(counts) && place >= 0 && place < counts.length ? counts[place] = operand_3 : aset(counts, place, operand_3);
    rest = rest !== null && rest.constructor === Cons ? rest.cdr : cdr(rest);
  }
  let result;
  const catcher = enterCatch($long);
  try {
    result = $mapc.fn(function (word_2) {
      if (arguments.length !== 1) wrongArgumentCount(1, 1, arguments.length);
      if (isGreater(length(word_2), limit ?? 3)) {
        return $throw.fn($long, word_2);
      }
      return null;
    }, words);
    unwindTo(catcher.depth);
  } catch (thrown) {
    result = catcher.receive(thrown);
  }
  let result_2;
  const handler = enterHandler($arith_error);
  try {
    result_2 = divide(getValue($sample_depth), 0);
    unwindTo(handler.depth);
  } catch (thrown_2) {
    let problem = handler.receive(thrown_2);
    result_2 = $symbol_name.fn(car(problem));
  }
  let result_3;
  const depth_2 = stackDepth();
  try {
    const instance = $record.fn($sample_box, constant$4 ??= new LispFloat(1.5), null);
    result_3 = multiply(2, instance?.tag === $sample_box || isInstance(instance, $sample_box, $cl_struct_sample_box_tags) ? instance.slots[1] : $cl__not_a.fn($sample_box, instance));
  } finally {
    unwindTo(depth_2);
    others = null;
  }
  const operand_4 = $sample_describe.fn($record.fn($sample_box, constant$4 ??= new LispFloat(1.5), text$5 ??= makeString("box")));
  const operand_5 = $sample_describe.fn(list$6 ??= new Cons(1, [$a, makeString("é")]));
  let result_4;
  const depth_3 = $el2js__save_current_buffer.fn();
  const buffer = $set_buffer.fn($generate_new_buffer.fn(text$7 ??= makeString(" *temp*"), true));
  const depth_4 = stackDepth();
  try {
    $insert.fn(text$8 ??= makeString("text"));
    const depth_5 = $el2js__save_excursion.fn();
    $goto_char.fn(1);
    result_4 = $char_after.fn();
    unwindTo(depth_5);
  } finally {
    unwindTo(depth_4);
    $el2js__discard_buffer.fn(buffer);
  }
  unwindTo(depth_3);
  let result_5;
  if (words instanceof Cons) {
    const first = words.car;
    result_5 = first;
  } else {
    result_5 = null;
  }
  return leave(depth, list(result, result_2, result_3, operand_4, operand_5, result_4, result_5, counts));
}, 1, Infinity));

const everything$ = () => [
  feature_emacs$, feature_cl_lib$, $sample_depth, $cl_struct_sample_box_tags, $sample_box_p,
  compiler_macro$property, $sample_box, $sample_box_size, compiler_macro$property_2,
  gv_expander$property, $sample_box_label, compiler_macro$property_3, gv_expander$property_2,
  $copy_sample_box, $make_sample_box, compiler_macro$property_4, $sample_describe, $sample_run
];

const sample_box_p$export = /* @__PURE__ */ exported(library$, $sample_box_p);
const sample_box_size$export = /* @__PURE__ */ exported(library$, $sample_box_size);
const sample_box_label$export = /* @__PURE__ */ exported(library$, $sample_box_label);
const copy_sample_box$export = /* @__PURE__ */ exported(library$, $copy_sample_box);
const make_sample_box$export = /* @__PURE__ */ exported(library$, $make_sample_box);
const sample_describe$export = /* @__PURE__ */ exported(library$, $sample_describe);
const sample_run$export = /* @__PURE__ */ exported(library$, $sample_run);
export {
  sample_box_p$export as "sample-box-p",
  sample_box_p$export as sampleBoxP,
  sample_box_size$export as "sample-box-size",
  sample_box_size$export as sampleBoxSize,
  sample_box_label$export as "sample-box-label",
  sample_box_label$export as sampleBoxLabel,
  copy_sample_box$export as "copy-sample-box",
  copy_sample_box$export as copySampleBox,
  make_sample_box$export as "make-sample-box",
  make_sample_box$export as makeSampleBox,
  sample_describe$export as "sample-describe",
  sample_describe$export as sampleDescribe,
  sample_run$export as "sample-run",
  sample_run$export as sampleRun,
};

start(library$);
