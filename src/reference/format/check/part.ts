import { toJsonPointer } from "../json-pointer.ts";
import { isObject } from "../objects.ts";
import type { Problem } from "../problem.ts";
import { rules, type RuleName } from "./rules.ts";

/** Takes the problems of one file. Most are only counted, so `at.path` is made on demand. */
export type Sink = (
  rule: RuleName,
  message: string,
  at: { readonly path: string; offset?: number },
  severity?: Problem["severity"],
) => void;

/**
 * A value that knows where it is. The rules also run on data that breaks its
 * schema, so a part of the wrong type simply has no fields, items or text.
 */
export class Part {
  private knownPath: string | undefined;

  constructor(
    readonly value: unknown,
    private readonly sink: Sink,
    readonly parent?: Part,
    readonly key: string | number = "",
  ) {}

  get path(): string {
    return (this.knownPath ??= this.parent
      ? this.parent.path + toJsonPointer([this.key])
      : "");
  }

  get text(): string | undefined {
    return typeof this.value === "string" ? this.value : undefined;
  }

  /** Own fields only: `constructor` is a name like any other. */
  has(name: string): boolean {
    return isObject(this.value) && Object.hasOwn(this.value, name);
  }

  get(name: string): Part | undefined {
    return this.has(name) ? this.child(name) : undefined;
  }

  /** The field, if it holds an object. */
  object(name: string): Part | undefined {
    const field = this.get(name);
    return isObject(field?.value) ? field : undefined;
  }

  names(): string[] {
    return isObject(this.value) ? Object.keys(this.value) : [];
  }

  fields(): Part[] {
    return this.names().map((name) => this.child(name));
  }

  table(): Map<string, Part> {
    return new Map(this.names().map((name) => [name, this.child(name)]));
  }

  /** The items of the list in a field. */
  *items(name: string): Generator<Part> {
    const list = this.get(name);
    if (!Array.isArray(list?.value)) return;
    for (let index = 0; index < list.value.length; index++)
      yield list.child(index);
  }

  report(
    rule: RuleName,
    message: string,
    severity = rules[rule].severity,
  ): void {
    this.sink(rule, message, this, severity);
  }

  /** Passes on a problem whose path starts at this part. */
  adopt({ rule, message, path }: Problem): void {
    this.sink(rule as RuleName, message, { path: this.path + path });
  }

  private child(key: string | number): Part {
    const value = (this.value as Record<string, unknown>)[key];
    return new Part(value, this.sink, this, key);
  }
}

/** A value whose problems are all kept, in `problems`. */
export function collecting(value: unknown, problems: Problem[]): Part {
  return new Part(value, (rule, message, { path }, severity) => {
    severity ??= rules[rule].severity;
    problems.push({ severity, rule, path, message });
  });
}
