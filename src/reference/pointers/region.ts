// Makes one region concrete: from expressions to values, and from values to a
// place in the machine.
import type { Pointer } from "../format/index.ts";
import { WORD_SIZE, type Data, type Value } from "./data.ts";
import { PointerError } from "./errors.ts";
import { evaluate, evaluateBytes, toInteger } from "./expressions.ts";
import type { Place } from "./place.ts";
import { hasSlots, type Extent } from "./read.ts";
import type { EvaluatedRegion, Property, Scope } from "./scope.ts";

export async function evaluateRegion(
  pointer: Pointer.Region,
  scope: Scope,
): Promise<EvaluatedRegion> {
  const { place, evaluation } = scope;
  const computed =
    pointer.location === "virtual" ? await compute(pointer, scope) : undefined;
  const properties = new Properties(pointer, computed, scope);
  const values = {
    slot: await properties.get("slot", place),
    offset: (await properties.get("offset", place))!,
    length: (await properties.get("length", place))!,
  };
  const extent = locate(pointer.location, values, computed, scope);
  checkBounds(extent, evaluation.stackHeight.current, place);
  const index = evaluation.regions.all.length;
  return { index, name: pointer.name, values, extent, place };
}

/** The bytes of a virtual region come first, since its default length depends on them. */
function compute(
  { expression }: Pointer.Fragment,
  scope: Scope,
): Promise<Data> {
  if (!scope.evaluation.rules.virtualRegions) {
    const reason = "the location `virtual` does not exist before draft.3";
    throw new PointerError("invalid-pointer", reason, scope.place);
  }
  const inner = scope.withSelf((_property, from) => {
    const reason = "`expression` may name only earlier regions, not `~this`";
    throw new PointerError("circular-reference", reason, from);
  });
  return evaluateBytes(expression, inner.at("expression"));
}

/**
 * A region's properties may refer to each other through `~this`. Each is
 * evaluated the first time that it is asked for, so no order has to be planned.
 */
class Properties {
  private readonly known: { [P in Property]?: Value | "pending" } = {};
  private readonly scope: Scope;

  constructor(
    private readonly region: Pointer.Region,
    private readonly computed: Data | undefined,
    scope: Scope,
  ) {
    this.scope = scope.withSelf(this.get.bind(this));
  }

  /** Being asked again before the answer is known means a cycle. */
  async get(property: Property, from: Place): Promise<Value | undefined> {
    const known = this.known[property];
    if (known === "pending") {
      const reason = `this region's \`${property}\` depends on itself`;
      throw new PointerError("circular-reference", reason, from);
    }
    if (known !== undefined) return known;

    this.known[property] = "pending";
    const expression = (this.region as Pointer.Segment)[property];
    const value =
      expression === undefined
        ? await this.defaultOf(property, from)
        : await evaluate(expression, this.scope.at(property));
    this.known[property] = value;
    return value;
  }

  /** A region starts at byte 0, and runs to the end of its slot or its computed bytes. */
  private async defaultOf(property: Property, from: Place) {
    const { location } = this.region;
    const required = hasSlots(location) ? ["slot"] : ["offset", "length"];
    if (!this.computed && required.includes(property)) {
      const reason = `a ${location} region needs \`${property}\``;
      throw new PointerError("invalid-pointer", reason, this.scope.place);
    }
    if (property === "slot") return undefined;
    if (property === "offset") return 0n;
    const offset = toInteger((await this.get("offset", from))!, this.scope);
    if (!this.computed) return WORD_SIZE - (offset % WORD_SIZE);
    const size = BigInt(this.computed.length);
    return offset < size ? size - offset : 0n;
  }
}

/** Turns evaluated properties into a place in the state that is being viewed. */
function locate(
  location: Pointer.Location,
  values: EvaluatedRegion["values"],
  computed: Data | undefined,
  scope: Scope,
): Extent {
  const slot = toInteger(values.slot ?? 0n, scope);
  const offset = toInteger(values.offset, scope);
  const length = toInteger(values.length, scope);
  if (computed) return { location, slot, offset, length, computed };
  if (location === "stack")
    return followStack({ location, slot, offset, length }, scope);
  if (hasSlots(location))
    return { location, slot: BigInt.asUintN(256, slot), offset, length };
  if (["memory", "calldata", "returndata", "code"].includes(location))
    return { location, slot, offset, length };
  const reason = `unknown location \`${location}\``;
  throw new PointerError("invalid-pointer", reason, scope.place);
}

/**
 * A pointer counts from the top of the stack as it was when observed. Each item
 * pushed since then has moved that item one deeper, and each pop one higher.
 */
function followStack(extent: Extent, { evaluation, place }: Scope): Extent {
  const { observed, current } = evaluation.stackHeight;
  const slot = extent.slot + extent.offset / WORD_SIZE + (current - observed);
  if (slot < 0n) {
    const reason = `stack slot ${extent.slot} has been popped`;
    throw new PointerError("stack-underflow", reason, place);
  }
  return { ...extent, slot, offset: extent.offset % WORD_SIZE };
}

/** Only the stack and computed bytes have an end. Other locations go on in zeros. */
export function checkBounds(
  extent: Extent,
  height: bigint,
  place: Place,
): void {
  const { location, slot, offset, length, computed } = extent;
  const end = offset + length;
  if (computed && end > computed.length) {
    const reason = `this needs ${end} bytes, but \`expression\` gives ${computed.length}`;
    throw new PointerError("out-of-range", reason, place);
  }
  const deepest = slot + (end - 1n) / WORD_SIZE;
  if (location === "stack" && length > 0n && deepest >= height) {
    const reason = `this reaches depth ${deepest} of a stack that is ${height} high`;
    throw new PointerError("stack-underflow", reason, place);
  }
}
