import type { CompileResult } from "../../src/index.js";

/** The compiler in a worker, which is replaced if it is still busy when the source changes. */
export class BackgroundCompiler {
  private worker: Worker | undefined;
  private abandon: (() => void) | undefined;

  /** Gives `undefined` if it was stopped or overtaken. */
  compile(source: string): Promise<CompileResult | undefined> {
    this.stop();
    const worker = (this.worker ??= new Worker("compiler.js", { type: "module" }));
    return new Promise((resolve, reject) => {
      this.abandon = () => resolve(undefined);
      worker.onerror = ({ message }) => reject(new Error(message || "The compiler could not be loaded"));
      worker.onmessage = ({ data }: MessageEvent<CompileResult>) => {
        this.abandon = undefined;
        resolve(data);
      };
      worker.postMessage(source);
    });
  }

  stop(): void {
    if (!this.abandon) return;
    this.worker?.terminate();
    this.abandon();
    this.worker = this.abandon = undefined;
  }
}
