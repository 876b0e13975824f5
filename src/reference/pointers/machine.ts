import type { Data } from "./data.ts";

/** Anything that can replay an execution: a node, a local EVM, a saved trace. */
export interface Machine {
  trace(): AsyncIterable<Machine.State>;
}

export namespace Machine {
  /**
   * The EVM at one step. Every answer is a promise, so that an adapter can
   * fetch just the bytes that a pointer asks for.
   */
  export interface State {
    readonly traceIndex: Promise<bigint>;
    readonly programCounter: Promise<bigint>;
    readonly opcode: Promise<string>;

    readonly stack: State.Stack;
    readonly memory: State.Bytes;
    readonly calldata: State.Bytes;
    readonly returndata: State.Bytes;
    readonly code: State.Bytes;
    readonly storage: State.Words;
    readonly transient: State.Words;
  }

  export namespace State {
    export interface Slice {
      offset: bigint;
      length: bigint;
    }

    /** Depth 0 is the top. A slice never leaves its word. */
    export interface Stack {
      readonly length: Promise<bigint>;
      peek(options: { depth: bigint; slice?: Slice }): Promise<Data>;
    }

    /** One run of bytes, which reads as zeros past its end. */
    export interface Bytes {
      readonly length: Promise<bigint>;
      read(options: { slice: Slice }): Promise<Data>;
    }

    /** Words by slot, zero where unset. A slice never leaves its word. */
    export interface Words {
      read(options: { slot: Data; slice?: Slice }): Promise<Data>;
    }
  }
}
