// An evaluator for ethdebug/format pointers (drafts 2 and 3) that are valid by
// the schema.
import { keccak_256 } from "@noble/hashes/sha3.js";
import { bytesToHex, concatBytes, hexToBytes } from "@noble/hashes/utils.js";
import type { Pointer } from "ethdebug-handbook/format";

export interface State {
  stack: bigint[]; // top first
  storage: Map<bigint, bigint>;
  transient: Map<bigint, bigint>;
  memory: Uint8Array;
  calldata: Uint8Array;
  returndata: Uint8Array;
  code: Uint8Array;
}

export interface Input {
  state: State;
  version: string; // of the format
  templates: Pointer.Templates; // the `pointers` table of the resources
  observedHeight: number; // of the stack, when the pointer was observed
}

export interface Region {
  name?: string;
  location: string;
  slot?: bigint;
  offset: bigint;
  length: bigint;
  start: bigint; // where its first byte is, counted in bytes
  bytes: Uint8Array;
}

type Expression = Pointer.Expression;
type Field = "slot" | "offset" | "length";
type Value = bigint | Uint8Array;

const WORD_SIZE = 32n;
const SLOT_COUNT = 2n ** 256n;

/** What one part of a pointer can see. An inner part gets a changed copy. */
interface Scope {
  input: Input;
  regions: Region[]; // the result so far, shared by all copies
  budget: { left: bigint }; // shared too
  self?: { pointer: Pointer.Region; pending: Field[] };
  variables: Map<string, Value>;
  templates: Map<string, Pointer.Template>;
  depth: number; // how many template references we are inside
}

export function dereference(pointer: Pointer, input: Input): Region[] {
  const scope: Scope = {
    input,
    regions: [],
    budget: { left: 1_000_000n },
    variables: new Map(),
    templates: new Map(Object.entries(input.templates)),
    depth: 0,
  };
  walk(pointer, scope);
  return scope.regions;
}

/** Adds a pointer's regions to the result. Each kind has a key of its own. */
function walk(pointer: Pointer, scope: Scope): void {
  spend(1n, scope);
  if ("location" in pointer) return addRegion(pointer, scope);
  if ("group" in pointer) return walkGroup(pointer, scope);
  if ("if" in pointer) return walkConditional(pointer, scope);
  if ("list" in pointer) return walkList(pointer, scope);
  if ("define" in pointer) return walkDefine(pointer, scope);
  if ("templates" in pointer) return walkTemplates(pointer, scope);
  if ("template" in pointer) return walkReference(pointer, scope);
  fail("invalid-pointer", "unknown kind of pointer");
}

function fail(code: string, message: string): never {
  throw Object.assign(new Error(message), { code });
}

/** A length or a count may be garbage, so all work is paid for in advance. */
function spend(amount: bigint, { budget }: Scope): void {
  budget.left -= amount;
  if (budget.left < 0n) fail("limit-exceeded", "this is too much work");
}

function addRegion(pointer: Pointer.Region, scope: Scope): void {
  scope = { ...scope, self: { pointer, pending: [] } };
  const { name, location } = pointer;
  const slot = "slot" in pointer ? field("slot", pointer, scope) : undefined;
  const offset = field("offset", pointer, scope);
  const length = field("length", pointer, scope);
  let start = (slot ?? 0n) * WORD_SIZE + offset;
  if (location === "storage" || location === "transient")
    start %= SLOT_COUNT * WORD_SIZE;
  if (location === "stack") start = followStack(start, scope.input);
  const bytes = read(location, start, length, scope);
  scope.regions.push({ name, location, slot, offset, length, start, bytes });
}

/** The value of a region's field, or its default. */
function field(name: Field, pointer: Pointer.Region, scope: Scope): bigint {
  const written = (pointer as Pointer.Segment)[name];
  if (written !== undefined) return integer(written, scope);
  if (name === "offset") return 0n;
  const offset = field("offset", pointer, scope);
  if (pointer.location === "virtual") return bytesLeft(offset, scope);
  return WORD_SIZE - (offset % WORD_SIZE);
}

function read(location: string, start: bigint, length: bigint, scope: Scope) {
  if (location === "virtual") return readVirtual(start, length, scope);
  spend(length, scope);
  return new Uint8Array(Number(length)).map((_, index) =>
    byteAt(location, start + BigInt(index), scope.input.state),
  );
}

function byteAt(location: string, position: bigint, state: State): number {
  const source = state[location as keyof State];
  if (source instanceof Uint8Array) return source[Number(position)] ?? 0;
  const word = wordAt(position / WORD_SIZE, source);
  const bytesBelow = 31n - (position % WORD_SIZE); // byte 0 is the highest
  return Number((word >> (8n * bytesBelow)) & 0xffn);
}

function wordAt(slot: bigint, words: State["storage" | "stack"]): bigint {
  if (words instanceof Map) return words.get(slot % SLOT_COUNT) ?? 0n;
  return words[Number(slot)] ?? fail("stack-underflow", `no slot ${slot}`);
}

function evaluate(expression: Expression, scope: Scope): Value {
  // A larger number may have been rounded by the JSON parser.
  if (Number.isSafeInteger(expression)) return BigInt(expression as number);
  if (typeof expression === "string") return term(expression, scope);
  if (typeof expression === "object") return operation(expression, scope);
  fail("invalid-pointer", `cannot evaluate ${JSON.stringify(expression)}`);
}

/** Bytes may stand where an integer is wanted. They are read big-endian. */
function integer(expression: Expression, scope: Scope): bigint {
  const value = evaluate(expression, scope);
  return typeof value === "bigint" ? value : BigInt(`0x0${bytesToHex(value)}`);
}

/** An integer may not stand for bytes: any width would be a guess. */
function bytes(expression: Expression, scope: Scope): Uint8Array {
  const value = evaluate(expression, scope);
  if (typeof value === "bigint")
    fail("bytes-expected", `${value} is an integer, which has no width`);
  spend(BigInt(value.length), scope);
  return value;
}

/** Hex is bytes if it spells whole bytes, and an integer if it does not. */
function term(text: string, scope: Scope): Value {
  if (text === "~wordsize") return WORD_SIZE;
  if (!text.startsWith("0x")) return variable(text, scope);
  return text.length % 2 === 0 ? hexToBytes(text.slice(2)) : BigInt(text);
}

function operation(expression: Pointer.Operation, scope: Scope): Value {
  const [[operator, operand]] = Object.entries(expression);
  if (operator === "~concat") return concat(operand, scope);
  if (operator === "~keccak256") return keccak_256(concat(operand, scope));
  if (operator === "~wordsized") return resize(WORD_SIZE, operand, scope);
  if (operator.startsWith("~sized"))
    return resize(BigInt(operator.slice("~sized".length)), operand, scope);
  if (operator === "~read") return findRegion(operand, scope).bytes;
  if (operator[0] === ".") return lookUp(operator.slice(1), operand, scope);
  if (Array.isArray(operand)) return arithmetic(operator, operand, scope);
  fail("invalid-pointer", `unknown operator ${operator}`);
}

/** Not the EVM's arithmetic: nothing wraps, and nothing goes below zero. */
function arithmetic(operator: string, operands: Expression[], scope: Scope) {
  const values = operands.map((operand) => integer(operand, scope));
  if (operator === "~sum") return values.reduce((a, b) => a + b, 0n);
  if (operator === "~product") return values.reduce((a, b) => a * b, 1n);
  const [a, b] = values;
  if (operator === "~difference") return a > b ? a - b : 0n;
  if (b === 0n) fail("division-by-zero", "the divisor is zero");
  return operator === "~quotient" ? a / b : a % b;
}

function concat(operands: Expression[], scope: Scope): Uint8Array {
  return concatBytes(...operands.map((operand) => bytes(operand, scope)));
}

/** Pads or truncates on the left, so that the low end is kept. */
function resize(size: bigint, operand: Expression, scope: Scope) {
  spend(size, scope);
  const kept = integer(operand, scope) % 256n ** size;
  return hexToBytes(kept.toString(16).padStart(2 * Number(size), "0"));
}

function walkGroup({ group }: Pointer.Group, scope: Scope): void {
  for (const member of group) walk(member, scope);
}

function walkConditional(pointer: Pointer.Conditional, scope: Scope): void {
  if (integer(pointer.if, scope) !== 0n) walk(pointer.then, scope);
  else if (pointer.else) walk(pointer.else, scope);
}

/** A name means the latest region that has it. */
function findRegion(name: string, scope: Scope): Region {
  if (name === "~this" && scope.self)
    fail("circular-reference", "a region cannot read itself");
  const region = scope.regions.findLast((region) => region.name === name);
  return region ?? fail("unknown-region", `no earlier region ${name}`);
}

function lookUp(field: string, name: string, scope: Scope): bigint {
  if (name === "~this" && scope.self) return ownField(field as Field, scope);
  const value = findRegion(name, scope)[field as Field];
  return value ?? fail("no-such-property", `${name} has no ${field}`);
}

/** To be asked for a field that is still being evaluated means a cycle. */
function ownField(name: Field, scope: Scope): bigint {
  const { pointer, pending } = scope.self!;
  if (pending.includes(name))
    fail("circular-reference", `${name} needs itself`);
  if (name === "slot" && !("slot" in pointer))
    fail("no-such-property", "this region has no slot");
  const self = { pointer, pending: [...pending, name] };
  return field(name, pointer, { ...scope, self });
}

function variable(name: string, { variables }: Scope): Value {
  return variables.get(name) ?? fail("unknown-variable", `no variable ${name}`);
}

/** Makes a copy, so that the variable ends when its scope does. */
function withVariable(name: string, value: Value, scope: Scope): Scope {
  return { ...scope, variables: new Map(scope.variables).set(name, value) };
}

function walkList({ list }: Pointer.List, scope: Scope): void {
  const count = integer(list.count, scope);
  spend(count, scope);
  for (let index = 0n; index < count; index++)
    walk(list.is, withVariable(list.each, index, scope));
}

function walkDefine(pointer: Pointer.Scope, scope: Scope): void {
  const waiting = new Map(Object.entries(pointer.define));
  while (waiting.size > 0) {
    const name = nextMember(waiting, scope.input.version);
    scope = withVariable(name, evaluate(waiting.get(name)!, scope), scope);
    waiting.delete(name);
  }
  walk(pointer.in, scope);
}

/** In draft.2, the first. Since then, one that waits for no other member. */
function nextMember(waiting: Map<string, Expression>, version: string) {
  for (const [name, expression] of waiting) {
    if (version === "0.1.0-draft.2") return name;
    const others = namesIn(expression).filter((used) => used !== name);
    if (!others.some((used) => waiting.has(used))) return name;
  }
  fail("circular-reference", "the members of a define form a cycle");
}

/** The strings in an expression, but for those that name regions. */
function namesIn(expression: Expression): string[] {
  if (typeof expression !== "object") return [String(expression)];
  const [[operator, operand]] = Object.entries(expression);
  if (operator === "~read" || operator[0] === ".") return [];
  return [operand].flat().flatMap(namesIn);
}

function walkTemplates(pointer: Pointer.WithTemplates, scope: Scope): void {
  const declared = Object.entries(pointer.templates);
  const templates = new Map([...scope.templates, ...declared]);
  walk(pointer.in, { ...scope, templates });
}

function walkReference(pointer: Pointer.Reference, scope: Scope): void {
  const template = scope.templates.get(pointer.template);
  if (!template) fail("unknown-template", `no template ${pointer.template}`);
  if (scope.depth >= 200) fail("limit-exceeded", "templates nest too deeply");
  for (const name of template.expect) variable(name, scope); // fails if missing
  const first = scope.regions.length;
  walk(template.for, { ...scope, depth: scope.depth + 1 });
  rename(scope.regions.slice(first), pointer.yields ?? {});
}

function rename(regions: Region[], yields: Record<string, string>): void {
  const newNames = new Map<unknown, string>(Object.entries(yields));
  for (const region of regions)
    region.name = newNames.get(region.name) ?? region.name;
}

/** The fields depend on these bytes, so the bytes may not depend on a field. */
function computedBytes(scope: Scope): Uint8Array {
  const pointer = scope.self!.pointer as Pointer.Fragment;
  const pending: Field[] = ["slot", "offset", "length"];
  return bytes(pointer.expression, { ...scope, self: { pointer, pending } });
}

function bytesLeft(offset: bigint, scope: Scope): bigint {
  const size = BigInt(computedBytes(scope).length);
  return offset < size ? size - offset : 0n;
}

function readVirtual(start: bigint, length: bigint, scope: Scope): Uint8Array {
  const all = computedBytes(scope);
  if (start + length > all.length) fail("out-of-range", "too few bytes");
  return all.slice(Number(start), Number(start + length));
}

/** Each push since the pointer was observed has moved its item one slot deeper. */
function followStack(start: bigint, { state, observedHeight }: Input): bigint {
  const moved = start + BigInt(state.stack.length - observedHeight) * WORD_SIZE;
  return moved >= 0n ? moved : fail("stack-underflow", "the item was popped");
}
