import {
  AbiError,
  AbiItem,
  AbiParameters,
  Address,
  Hex as Hexes,
  type Abi,
} from "ox";
import type { Log } from "../evm/index.ts";
import {
  arrayOf,
  entriesOf,
  isDynamic,
  signatureOf,
  typeName,
  type HexString,
  type Parameter,
} from "./parameters.ts";
import { fits, numberIn, widthOf } from "./ranges.ts";

/** One argument or result, ready to show. */
export interface AbiValue {
  /** Empty if it has none. */
  name: string;
  type: string;
  text: string;
}

/** A call, an event or an error. Data that no entry of the ABI fits has no name. */
export interface DecodedAbi {
  name: string | undefined;
  values: AbiValue[];
  /** All of it on one line: `Transfer(to: 0x…, amount: 5)`. */
  text: string;
}

export interface Revert extends DecodedAbi {
  kind: "empty" | "error" | "panic" | "custom" | "raw";
}

const MISFIT = "(does not fit ";

/** Not ox's own: its `Panic` takes a `uint8`, which gives another selector. */
const BUILT_IN_ERRORS: Abi.Abi = [
  { type: "error", name: "Error", inputs: [{ type: "string" }] },
  { type: "error", name: "Panic", inputs: [{ type: "uint256" }] },
];

/** Undefined if the data is not an encoding of these parameters. */
export function decodeValues(
  parameters: readonly Parameter[],
  data: HexString | Uint8Array,
): AbiValue[] | undefined {
  if (parameters.length === 0) return [];
  try {
    const values = AbiParameters.decode(parameters.map(asWords), hexOf(data));
    return parameters.map((parameter, index) => ({
      name: parameter.name ?? "",
      type: typeName(parameter),
      text: show(parameter, (values as unknown[])[index]),
    }));
  } catch {
    return undefined;
  }
}

/** The same layout with whole words for values, as ox cuts an address or a `bytes4` out of its word whatever the rest holds. */
function asWords({ type, components }: Parameter): Parameter {
  if (components) return { type, components: components.map(asWords) };
  const coded = /^(string|bytes)\b/.test(type) ? "bytes" : "bytes32";
  return { type: type.replace(/^[^[]+/, coded) };
}

/** What a function returned, given the calldata that called it. */
export function decodeResults(
  abi: Abi.Abi,
  calldata: HexString | Uint8Array,
  returndata: HexString | Uint8Array,
): DecodedAbi {
  const called = entryFor(abi, "function", hexOf(calldata));
  const values = called && decodeValues(called.outputs, returndata);
  if (!values) return raw(hexOf(returndata));
  return { name: called.name, values, text: list(values) };
}

export function decodeCall(
  abi: Abi.Abi,
  calldata: HexString | Uint8Array,
): DecodedAbi {
  return decodeSelected(abi, "function", hexOf(calldata));
}

/** By the first entry that has its selector. `Raised` finds the entries of the code that raised it. */
export function decodeRevert(
  abi: Abi.Abi,
  data: HexString | Uint8Array,
): Revert {
  const hex = hexOf(data);
  if (hex === "0x")
    return { ...raw(hex), kind: "empty", text: "no reason given" };
  const builtIn = decodeSelected(BUILT_IN_ERRORS, "error", hex);
  if (builtIn.name === "Error") return { ...builtIn, kind: "error" };
  if (builtIn.name === "Panic") {
    const code = BigInt(builtIn.values[0].text);
    const meaning = AbiError.panicReasons[Number(code)] ?? "No known reason.";
    const text = `Panic(0x${code.toString(16).padStart(2, "0")}): ${meaning}`;
    return { ...builtIn, kind: "panic", text };
  }
  const custom = decodeSelected(abi, "error", hex);
  return { ...custom, kind: custom.name ? "custom" : "raw" };
}

/** An anonymous event has no signature to go by, so it must fit the log exactly. */
export function decodeEvent(
  abi: Abi.Abi,
  log: Omit<Log, "address">,
): DecodedAbi {
  for (const event of entriesOf(abi, "event")) {
    const { name, inputs, anonymous } = event;
    if (
      anonymous
        ? !fitsExactly(inputs, log)
        : AbiItem.getSignatureHash(event) !== log.topics[0]
    )
      continue;
    const values = eventValues(
      inputs,
      log.topics.slice(anonymous ? 0 : 1),
      log.data,
    );
    if (values) return named(name, values);
  }
  const text = `topics [${log.topics.join(", ")}], data ${log.data}`;
  return { name: undefined, values: [], text };
}

/** The signature that a log's first topic is the hash of. */
export function eventSignature(
  abi: Abi.Abi,
  { topics }: Pick<Log, "topics">,
): string | undefined {
  const event = entriesOf(abi, "event").find(
    (event) =>
      !event.anonymous && AbiItem.getSignatureHash(event) === topics[0],
  );
  return event && signatureOf(event);
}

function fitsExactly(
  inputs: readonly Parameter[],
  { topics, data }: Omit<Log, "address">,
): boolean {
  const values = eventValues(inputs, topics, data);
  if (!values || values.some(({ text }) => text.includes(MISFIT))) return false;
  const words = inputs.filter(({ indexed }) => !indexed).map(asWords);
  if (words.length === 0) return data === "0x";
  return (
    AbiParameters.encode(words, AbiParameters.decode(words, data) as never) ===
    data
  );
}

function eventValues(
  inputs: readonly Parameter[],
  indexed: readonly HexString[],
  encoded: HexString,
): AbiValue[] | undefined {
  const topics = [...indexed];
  const unindexed = inputs.filter(({ indexed }) => !indexed);
  const data = decodeValues(unindexed, encoded);
  if (!data || unindexed.length + topics.length !== inputs.length) return;
  const values = inputs.map((input) =>
    input.indexed ? topicValue(input, topics.shift()!) : data.shift(),
  );
  return values.every((value) => value !== undefined) ? values : undefined;
}

/** Of anything but a value type, a topic keeps only the hash. */
function topicValue(input: Parameter, topic: HexString): AbiValue | undefined {
  if (!isDynamic(input) && !arrayOf(input) && !input.components)
    return decodeValues([input], topic)?.[0];
  const text = `hash ${topic}`;
  return { name: input.name ?? "", type: typeName(input), text };
}

function entryFor<Type extends "function" | "error">(
  abi: Abi.Abi,
  type: Type,
  data: HexString,
): ReturnType<typeof entriesOf<Type>>[number] | undefined {
  return entriesOf(abi, type).find((entry) =>
    data.startsWith(AbiItem.getSelector(entry)),
  );
}

function decodeSelected(
  abi: Abi.Abi,
  type: "function" | "error",
  data: HexString,
): DecodedAbi {
  const entry = entryFor(abi, type, data);
  const values = entry && decodeValues(entry.inputs, `0x${data.slice(10)}`);
  return values ? named(entry.name, values) : raw(data);
}

function show(parameter: Parameter, value: unknown): string {
  const { type, components } = parameter;
  const array = arrayOf(parameter);
  const items = value as unknown[];
  if (array)
    return `[${items.map((item) => show(array.item, item)).join(", ")}]`;
  if (components)
    return `(${list(components.map((member, index) => ({ name: member.name ?? "", text: show(member, items[index]) })))})`;
  const hex = value as HexString;
  if (type === "string") return showText(hex);
  return type === "bytes" ? hex : showWord(hex.slice(2), type);
}

function showWord(word: string, type: string): string {
  if (!fits(word, type)) return `${showMisfit(word, type)} ${MISFIT}${type})`;
  if (type === "address") return Address.checksum(`0x${word.slice(24)}`);
  const number = numberIn(word, type);
  if (type === "bool") return String(number === 1n);
  if (/^u?int\d/.test(type)) return String(number);
  return `0x${word.slice(0, 2 * (widthOf(type) ?? 32))}`;
}

/** All of the word, and in hex where its sign is in doubt. */
function showMisfit(word: string, type: string): string {
  const signed = numberIn(word, "int256");
  const plain =
    type.startsWith("int") || (/^(uint|bool)/.test(type) && signed >= 0n);
  return plain ? String(signed) : `0x${word}`;
}

function showText(bytes: HexString): string {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const text = decoder.decode(Hexes.toBytes(bytes));
  return Hexes.fromString(text) === bytes
    ? JSON.stringify(text)
    : `${bytes} (not valid text)`;
}

function list(values: Omit<AbiValue, "type">[]): string {
  return values
    .map(({ name, text }) => (name ? `${name}: ${text}` : text))
    .join(", ");
}

function named(name: string, values: AbiValue[]): DecodedAbi {
  return { name, values, text: `${name}(${list(values)})` };
}

function raw(data: HexString): DecodedAbi {
  return { name: undefined, values: [], text: data };
}

function hexOf(data: HexString | Uint8Array): HexString {
  return typeof data === "string"
    ? data
    : Hexes.fromBytes(new Uint8Array(data));
}
