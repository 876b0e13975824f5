import { Hash, Hex, type Abi } from "ox";
import { counted } from "../../format/wording.ts";
import { eventSignature } from "../abi/decode.ts";
import { entriesOf, signatureOf } from "../abi/parameters.ts";
import { spellWords } from "../abi/spell-bytes.ts";
import type { Log } from "../evm/index.ts";
import type { CallLine, ExpectedEvent } from "./syntax.ts";
import type { Verdict } from "./verdict.ts";

/** Adds to a call's verdict whether it emitted just the events that its `~ emit` lines state. */
export function checkEvents(
  verdict: Verdict,
  { events }: CallLine,
  abi: Abi.Abi,
): Verdict {
  if (events.length === 0 || !verdict.sent || !verdict.answer) return verdict;
  const { logs, address } = verdict.sent.receipt;
  const wanted = events.map((event) => logOf(event, address));
  const spell = (log: Log): string => spellEvent(log, address, abi);
  const obtained = logs.map(spell);
  const answer = [...verdict.answer, ...obtained];
  const index = firstDifference(wanted, logs);
  // A wrong result is the more telling, and a call that reverts has no events.
  if (index === undefined || verdict.status === "failed")
    return { ...verdict, answer };
  const { signature } = events[index] ?? {};
  const counts = `${counted(events.length, "event")} expected, ${logs.length} emitted`;
  return {
    ...verdict,
    status: "failed",
    answer,
    expected:
      index < wanted.length
        ? spellEvent(wanted[index], address, abi, signature)
        : "no more events",
    obtained: obtained[index] ?? "no more events",
    note: `event ${index + 1} differs${logs.length === events.length ? "" : ` (${counts})`}`,
  };
}

/** Without `from`, the event is the called contract's own. */
function logOf(
  { signature, from, topics, data }: ExpectedEvent,
  called: string,
): Log {
  const first = signature ? [Hash.keccak256(Hex.fromString(signature))] : [];
  return { address: from ?? called, topics: [...first, ...topics], data };
}

function firstDifference(wanted: Log[], logs: Log[]): number | undefined {
  const key = (log?: Log): string =>
    [log?.address, log?.data, log?.topics].join();
  for (let index = 0; index < Math.max(wanted.length, logs.length); index++)
    if (key(wanted[index]) !== key(logs[index])) return index;
  return undefined;
}

/** A line that reads back as this log. The ABI only chooses how each word is spelled. */
function spellEvent(
  log: Log,
  called: string,
  abi: Abi.Abi,
  signature = eventSignature(abi, log),
): string {
  const topics = log.topics.slice(signature ? 1 : 0);
  const { inputs = [] } =
    entriesOf(abi, "event").find((event) => signatureOf(event) === signature) ??
    {};
  const indexed = inputs.filter(({ indexed }) => indexed);
  const values = [
    ...topics.map((topic, at) => {
      const isWord = /^(u?int\d+|address|bool)$/.test(indexed[at]?.type);
      return `#${spellWords(topic, isWord ? [indexed[at]] : [])}`;
    }),
    ...spellWords(
      log.data,
      inputs.filter(({ indexed }) => !indexed),
    ),
  ];
  const from = log.address === called ? "" : ` from ${log.address}`;
  return `~ emit ${signature ?? "<anonymous>"}${from}${values.length > 0 ? `: ${values.join(", ")}` : ""}`;
}
