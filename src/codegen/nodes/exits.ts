// `catch`, `condition-case` and `unwind-protect`. Whoever stops an exit unwinds the dynamic stack.

import type * as ES from "estree";
import { LispSymbol } from "../../../runtime/values/symbol.js";
import type { Block, ConditionCase, Exit, UnwindProtect } from "../../analyze/core.js";
import * as js from "../builders.js";
import { deliverValue, viaVariable } from "../destinations.js";
import { DISCARD, type Destination, type Emitter } from "../emitter.js";
import { LONGEST_CHAIN } from "./conditional.js";

function unwindTo(depth: ES.Expression, emitter: Emitter): ES.Statement {
  return js.statement(js.call(emitter.runtime("unwindTo"), depth));
}

function currentDepth(emitter: Emitter): ES.Expression {
  return emitter.save("depth", js.call(emitter.runtime("stackDepth")));
}

function labelledBody(block: Block, destination: Destination, emitter: Emitter): void {
  if (block.exits === 0) return emitter.lower(block.body, destination);
  const tag =
    block.tag.kind === "constant" && block.tag.value instanceof LispSymbol ? block.tag.value.name : "block";
  const label = emitter.fresh(tag.replace(/^\W+|\W+$/g, ""));
  emitter.exits.set(block, { label, destination });
  const body = emitter.capture(() => emitter.lower(block.body, destination));
  if (destination.kind === "return") emitter.append(body);
  else emitter.emit(js.labelled(label, body));
}

export function lowerBlock(block: Block, outer: Destination, emitter: Emitter): void {
  if (!block.needsFrame && !block.crossed.some((crossed) => crossed === "frame" || crossed.needsFrame)) {
    return labelledBody(block, outer, emitter);
  }
  viaVariable(outer, emitter, (destination) => {
    if (!block.needsFrame) {
      const depth = currentDepth(emitter);
      labelledBody(block, destination, emitter);
      return emitter.emit(unwindTo(depth, emitter));
    }
    const frame = emitter.save(
      "catcher",
      js.call(emitter.runtime("enterCatch"), emitter.expression(block.tag)),
    );
    const body = emitter.capture(() => {
      labelledBody(block, destination, emitter);
      emitter.emit(unwindTo(js.member(frame, "depth"), emitter));
    });
    const thrown = emitter.fresh("thrown");
    const receive = emitter.capture(() =>
      deliverValue(js.call(js.member(frame, "receive"), thrown), destination, emitter),
    );
    emitter.emit(js.tryCatch(body, thrown, receive));
  });
}

export function lowerExit({ block, value }: Exit, emitter: Emitter): void {
  const target = emitter.exits.get(block);
  if (!target) throw new Error("an exit outside its block");
  emitter.lower(value, target.destination);
  if (target.destination.kind !== "return") emitter.emit(js.breakStatement(target.label));
}

export function lowerUnwindProtect(node: UnwindProtect, outer: Destination, emitter: Emitter): void {
  viaVariable(outer, emitter, (destination) => {
    const depth = currentDepth(emitter);
    const body = emitter.capture(() => emitter.lower(node.body, destination));
    const cleanup = emitter.capture(() => emitter.lower(node.cleanup, DISCARD));
    emitter.emit(js.tryFinally(body, [unwindTo(depth, emitter), ...cleanup]));
  });
}

function lowerHandlers(
  { handlers }: ConditionCase,
  frame: ES.Identifier,
  thrown: ES.Identifier,
  destination: Destination,
  emitter: Emitter,
): void {
  const received = js.call(js.member(frame, "receive"), thrown);
  const used = handlers.filter(({ variable }) => variable.reads > 0 || variable.values.length > 1);
  const names = used.map(({ variable }) => emitter.variable(variable));
  if (names.length === 0) emitter.emit(js.statement(received));
  names.forEach((name, index) => emitter.emit(js.declare("let", name, index === 0 ? received : names[0])));
  const bodies = handlers.map(({ body }) => emitter.capture(() => emitter.lower(body, destination)));
  const isTaken = (index: number): ES.Expression =>
    js.binary(js.member(frame, "clause"), "===", js.literal(index));
  if (bodies.length > LONGEST_CHAIN)
    return emitter.append(bodies.map((body, index) => js.ifStatement(isTaken(index), body)));
  const last = bodies.pop() ?? [];
  emitter.append(
    bodies.reduceRight((rest, body, index) => [js.ifStatement(isTaken(index), body, rest)], last),
  );
}

export function lowerConditionCase(node: ConditionCase, outer: Destination, emitter: Emitter): void {
  const conditions = emitter.operands(node.handlers.map((handler) => handler.conditions));
  const frame = emitter.save("handler", js.apply(emitter.runtime("enterHandler"), conditions));
  const leaveFrame = unwindTo(js.member(frame, "depth"), emitter);
  const guarded = (lowerBody: () => void, destination: Destination): void => {
    const body = emitter.capture(lowerBody);
    const thrown = emitter.fresh("thrown");
    emitter.emit(
      js.tryCatch(
        [...body, leaveFrame],
        thrown,
        emitter.capture(() => lowerHandlers(node, frame, thrown, destination, emitter)),
      ),
    );
  };
  const { success } = node;
  viaVariable(outer, emitter, (destination) => {
    if (!success) return guarded(() => emitter.lower(node.body, destination), destination);
    // The variable stays undefined if the body does not return.
    const value = emitter.variable(success.variable);
    emitter.emit(js.declare("let", value));
    guarded(() => {
      const code = emitter.expression(node.body);
      emitter.emit(js.statement(js.assign(value, code)));
    }, destination);
    emitter.emit(
      js.ifStatement(
        js.binary(value, "!==", js.id("undefined")),
        emitter.capture(() => emitter.lower(success.body, destination)),
      ),
    );
  });
}
