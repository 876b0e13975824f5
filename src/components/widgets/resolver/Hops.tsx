import type { ReactNode } from "react";
import type { Hop } from "../../../models/resolver/hops.ts";
import type { Resolution } from "../../../models/resolver/resolve.ts";
import { visibly } from "../../../reference/format/visible.ts";
import Message from "../../ui/Message.tsx";
import ValueTree from "../../views/ValueTree/index.tsx";
import styles from "./styles.module.css";

interface Props {
  resolution: Resolution;
  onPage(id: string, start: string): void;
  /** Gives each hop that found an entry a control beside it. */
  control?(hop: Hop, name: string): ReactNode;
}

const TITLES = { sources: "Source", types: "Type", pointers: "Template" };

/** Each look-up with what it found, and then the value. */
export default function Hops({
  resolution,
  onPage,
  control,
}: Props): ReactNode {
  const { hops, omitted, node } = resolution;
  return (
    <ol className={styles.hops} aria-label="Look-ups">
      {hops.map((hop, index) => (
        <li key={index} data-hop={hop.table}>
          <div className={styles.asked}>
            <span>
              <strong>{TITLES[hop.table]}</strong> <code>{brief(hop.key)}</code>
              {hop.table === "sources" &&
                hop.bytes &&
                `, ${hop.bytes.length} bytes from byte ${hop.bytes.offset}`}
            </span>
            {hop.entry &&
              control?.(hop, `${TITLES[hop.table]} ${brief(hop.key)}`)}
          </div>
          {hop.problem ? (
            <div className={styles.problem}>
              Failed: <Message>{brief(hop.problem)}</Message>
            </div>
          ) : (
            <Found hop={hop} />
          )}
        </li>
      ))}
      {omitted > 0 && <li>{omitted} more look-ups are not shown.</li>}
      <li data-hop="value">
        <strong>Value</strong>
        <ValueTree label="Decoded value" nodes={[node]} onPage={onPage} />
      </li>
    </ol>
  );
}

function Found({ hop }: { hop: Hop }): ReactNode {
  if (hop.table === "types")
    return <div className={styles.found}>{brief(flow(hop.type))}</div>;
  if (hop.table === "pointers") {
    const given = hop.given!.map((pair) => pair.join(" = ")).join(", ");
    return (
      <div className={styles.found}>
        <span>evaluated with</span> {brief(given) || "no variables"}
      </div>
    );
  }
  const { path, line, before, text, after } = hop.excerpt!;
  return (
    <div className={styles.found}>
      <span>
        {brief(path)}, line {line}:
      </span>{" "}
      {brief(before.trimStart())}
      <mark>{brief(text)}</mark>
      {brief(after)}
    </div>
  );
}

/** As YAML on one line. A range is left to the hop that follows it. */
function flow(value: unknown, key?: string): string {
  if (key === "location") return "…";
  if (Array.isArray(value))
    return `[${value.map((item) => flow(item)).join(", ")}]`;
  if (typeof value !== "object" || value === null) return String(value);
  const members = Object.entries(value).map(
    ([name, member]) => `${name}: ${flow(member, name)}`,
  );
  return `{ ${members.join(", ")} }`;
}

function brief(text: string): string {
  const cut = text.length > 300 ? `${text.slice(0, 300)}…` : text;
  return visibly(cut.replace(/\s+/g, " "));
}
