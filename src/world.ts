// A Lisp world: the runtime with every built-in, and the compiler on top of it. The build bundles this
// module as a script that can be run many times, because each build and each program needs a fresh world.

export * as runtime from "../runtime/compiled.js";
export { javaScriptHost } from "../runtime/interop/host.js";
export { Compiler } from "./compile/compiler.js";
export { Conversation } from "./execute/conversation.js";
export * from "./execute/session.js";
export * from "./execute/tests.js";
export { StandIns } from "./preloaded/stand-ins.js";
export { indexPreloaded } from "./preloaded/definition-index.js";
