/** A stretch of the source, in indexes of a JavaScript string. */
export interface Span {
  start: number;
  end: number;
}

/** A mistake in the source, with the span where it is. */
export class PebbleError extends Error {
  override name = "PebbleError";

  constructor(
    message: string,
    readonly span: Span,
  ) {
    super(message);
  }
}

/** `bool`, or `u8` to `u256`. */
export interface Scalar {
  kind: "bool" | "uint";
  name: string;
  bytes: number;
}

export type PebbleType = Scalar | { kind: "array"; name: string; item: Scalar };

export interface Declaration<T = PebbleType> {
  name: string;
  type: T;
  span: Span;
}

export type Local = Declaration<Scalar>;

export interface Contract {
  name: string;
  storage: (Declaration & { initial?: bigint })[];
  functions: Fn[];
  span: Span;
}

export interface Fn {
  name: string;
  parameters: Local[];
  returns?: Scalar;
  body: Statement[];
  span: Span;
  /** All that comes before the body. */
  header: Span;
}

export type Statement = { span: Span } & (
  | { kind: "let"; local: Local; value: Expression }
  | { kind: "assign" | "push"; name: string; value: Expression }
  | { kind: "if" | "while"; condition: Expression; body: Statement[] }
  | { kind: "return"; value?: Expression }
  | { kind: "revert"; value: Expression }
  | { kind: "do"; call: Call }
);

export type Expression =
  | Call
  | ({ span: Span } & (
      | { kind: "number"; value: bigint }
      | { kind: "name" | "length"; name: string }
      | { kind: "item"; name: string; index: Expression }
      | { kind: "binary"; sign: Sign; left: Expression; right: Expression }
    ));

export interface Call {
  kind: "call";
  name: string;
  values: Expression[];
  span: Span;
}

/** From the loosest to the tightest. */
export const SIGNS = [
  ["==", "<", ">"],
  ["+", "-"],
  ["*", "/", "%"],
] as const;

export type Sign = (typeof SIGNS)[number][number];
