import type { Abi } from "ox";
import { useId, useState, type FormEvent, type ReactNode } from "react";
import {
  exampleArgument,
  readWei,
} from "../../../models/solidity/call-form/arguments.ts";
import { callLine } from "../../../models/solidity/call-form/call-line.ts";
import { ArgumentError } from "../../../models/solidity/call-form/scalars.ts";
import type { Contract } from "../../../models/solidity/run/report.ts";
import { visibly } from "../../../reference/format/visible.ts";
import {
  signatureOf,
  typeName,
  type AbiEntry,
  type Parameter,
} from "../../../reference/solidity/abi/parameters.ts";
import { ACCOUNTS } from "../../../reference/solidity/evm/world.ts";
import { TestFileError } from "../../../reference/solidity/test-files/scanner.ts";
import Button from "../../ui/Button.tsx";
import { useKeptState } from "../../ui/Lazy/useKeptState.tsx";
import styles from "./calls.module.css";
import shared from "./styles.module.css";

interface Props {
  contract: Contract;
  /** Throws a `TestFileError` if the line cannot be read. */
  onCall(line: string): void;
}

/** The choice that stands for typing a line. No signature is spelt so. */
const TYPED = "typed";

/** Writes a call line, from a function's fields or as the reader types it. */
export default function CallForm({ contract, onCall }: Props): ReactNode {
  const own = callable(contract.abi);
  const forwarded = callable(contract.forwarded);
  const entries = [...own, ...forwarded];
  const [choice, setChoice] = useKeptState<string | undefined>(
    `choice ${contract.name}`,
    undefined,
  );
  // By function, so that a look at another one loses nothing.
  const [typed, setTyped] = useKeptState<Record<string, string>>(
    `fields ${contract.name}`,
    {},
    Object.values,
  );
  const [fault, setFault] = useState<{ field?: string; message: string }>();
  const faultId = useId();
  const entry =
    choice === TYPED
      ? undefined
      : (entries.find((each) => labelOf(each) === choice) ??
        firstChoice(entries, contract.deployed));
  const chosen = entry ? labelOf(entry) : TYPED;
  const payable =
    entry && "stateMutability" in entry && entry.stateMutability === "payable";
  const textOf = (field: string): string => typed[`${chosen} ${field}`] ?? "";

  function submit(event: FormEvent): void {
    event.preventDefault();
    try {
      const texts = inputsOf(entry).map((_, index) => textOf(`${index}`));
      // An edit to the source can hide the field while it still holds an amount.
      const wei = payable ? readWei(textOf("value")) : 0n;
      onCall(entry ? callLine(entry, texts, wei) : textOf("line"));
      setFault(undefined);
    } catch (error) {
      if (error instanceof ArgumentError)
        setFault({
          field: `${error.index ?? "value"}`,
          message: error.message,
        });
      else if (error instanceof TestFileError)
        setFault({ field: "line", message: error.message });
      else throw error;
    }
  }

  const field = (id: string, label: ReactNode, example: string): ReactNode => (
    <label key={id} className={styles.field}>
      <span>{label}</span>
      <input
        spellCheck={false}
        autoCapitalize="off"
        required={id === "line"}
        placeholder={example}
        value={textOf(id)}
        aria-invalid={fault?.field === id}
        aria-describedby={fault?.field === id ? faultId : undefined}
        onChange={({ target }) =>
          setTyped({ ...typed, [`${chosen} ${id}`]: target.value })
        }
      />
    </label>
  );

  return (
    <form aria-label="New call" className={styles.callForm} onSubmit={submit}>
      <label className={styles.field}>
        <b>New call</b>
        <select
          value={chosen}
          onChange={({ target }) => {
            setChoice(target.value);
            setFault(undefined);
          }}
        >
          {options(own)}
          {forwarded.length > 0 && (
            <optgroup label="Through the fallback">
              {options(forwarded)}
            </optgroup>
          )}
          <option value={TYPED}>Type a line…</option>
        </select>
      </label>
      {!entry && field("line", "Call line", "f(uint256): 1 -> 2")}
      {inputsOf(entry).map((input, index) =>
        field(
          `${index}`,
          <>
            {input.name || `argument ${index + 1}`}{" "}
            <small>{typeName(input)}</small>
          </>,
          exampleArgument(input),
        ),
      )}
      {payable &&
        field(
          "value",
          <>
            Ether to send <small>in wei, or with a unit</small>
          </>,
          "0 wei",
        )}
      <Button primary type="submit">
        {entry?.type === "constructor" ? "Deploy" : "Call"}
      </Button>
      {fault && (
        <p id={faultId} role="alert" className={shared.failed}>
          {visibly(fault.message)}
        </p>
      )}
      <p className={styles.sender}>
        <samp>msg.sender</samp> is <samp>{ACCOUNTS[0]}</samp>. As in solc’s
        tests, <samp>tx.origin</samp> is another account.
      </p>
    </form>
  );
}

function options(entries: AbiEntry[]): ReactNode {
  return entries
    .map(labelOf)
    .map((label) => <option key={label}>{label}</option>);
}

/** No function can be called until the constructor has what it needs. */
function firstChoice(
  entries: AbiEntry[],
  deployed: boolean,
): AbiEntry | undefined {
  const wanted = deployed ? "function" : "constructor";
  return entries.find(({ type }) => type === wanted) ?? entries.at(0);
}

/** Functions that write come first, since those have the most to show. */
function callable(abi: Abi.Abi): AbiEntry[] {
  const rank = (entry: AbiEntry): number =>
    entry.type !== "function"
      ? 2
      : Number(["view", "pure"].includes(entry.stateMutability));
  return abi
    .filter(({ type }) => type !== "event" && type !== "error")
    .sort((a, b) => rank(a) - rank(b));
}

function labelOf(entry: AbiEntry): string {
  return entry.type === "function" ? signatureOf(entry) : entry.type;
}

function inputsOf(entry: AbiEntry | undefined): readonly Parameter[] {
  if (entry?.type === "fallback") return [{ name: "calldata", type: "bytes" }];
  return entry && "inputs" in entry ? entry.inputs : [];
}
