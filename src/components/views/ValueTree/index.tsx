import clsx from "clsx";
import { useMemo, useState, type ReactNode } from "react";
import { shownValue, whereStored } from "../../../models/value/labels.ts";
import { visibly } from "../../../reference/format/visible.ts";
import type { ValueNode } from "../../../reference/values/index.ts";
import Message from "../../ui/Message.tsx";
import Pager from "./Pager.tsx";
import styles from "./styles.module.css";

interface Props {
  /** The list's accessible name. */
  label: string;
  nodes: readonly ValueNode[];
  /** The ids to mark, from `changedIds`. */
  changed?: readonly string[];
  /** Asks for another page: decode again with `pages[id] = start`. */
  onPage?(id: string, start: string): void;
  /** Gives each node that has a pointer a button that opens it in the explainer. */
  onExplain?(node: ValueNode): void;
  /** Makes a button of each type's name that says where it was defined. */
  onDefinition?(node: ValueNode): void;
}

/** Decoded values as nested lists. What is folded stays so while the values change. */
export default function ValueTree({
  label,
  nodes,
  changed,
  ...handlers
}: Props): ReactNode {
  const marked = useMemo(() => new Set(changed), [changed]);
  return (
    <ul className={styles.tree} aria-label={label}>
      {nodes.map((node) => (
        <Item key={node.id} {...{ node, marked, handlers }} depth={0} />
      ))}
    </ul>
  );
}

interface ItemProps {
  node: ValueNode;
  depth: number;
  marked: ReadonlySet<string>;
  handlers: Pick<Props, "onPage" | "onExplain" | "onDefinition">;
  /** The label as it reads under this node's parent. */
  name?: string;
}

/** Deeper levels start folded. */
const OPEN_LEVELS = 3;

function Item(props: ItemProps): ReactNode {
  const { node, depth, marked, handlers } = props;
  const { name = visibly(node.label) || "value" } = props;
  const { id, children, page } = node;
  const [unfolded, setUnfolded] = useState(depth < OPEN_LEVELS);
  const folds = children && (children.length > 0 || page !== undefined);
  const open = !folds || unfolded;
  const changed = marked.has(id);

  return (
    <li data-node={id}>
      <div className={clsx(styles.row, changed && styles.changed)}>
        {folds ? (
          <button
            type="button"
            className={clsx(styles.name, styles.fold)}
            aria-expanded={open}
            onClick={() => setUnfolded(!open)}
          >
            {name}
          </button>
        ) : (
          <span className={styles.name}>{name}</span>
        )}{" "}
        <bdi className={node.value === undefined ? styles.size : styles.value}>
          {shownValue(node)}
        </bdi>{" "}
        {changed && <span className={styles.mark}>changed</span>}{" "}
        <About node={node} name={name} handlers={handlers} />
      </div>
      <Problem node={node} />
      {open && children && children.length > 0 && (
        <ul>
          {children.map((child) => (
            <Item
              key={child.id}
              {...{ marked, handlers }}
              node={child}
              name={nameUnder(node, child)}
              depth={depth + 1}
            />
          ))}
        </ul>
      )}
      {open && page && (
        <Pager
          name={name}
          page={page}
          unit={children ? "" : "bytes "}
          onPage={handlers.onPage && ((start) => handlers.onPage!(id, start))}
        />
      )}
    </li>
  );
}

function nameUnder({ type }: ValueNode, { label }: ValueNode): string {
  const indexed = type?.kind === "array" || type?.kind === "mapping";
  return indexed ? `[${visibly(label) || '""'}]` : visibly(label);
}

function About({
  node,
  name,
  handlers: { onExplain, onDefinition },
}: Pick<ItemProps, "node" | "name" | "handlers">): ReactNode {
  const { brief, full } = whereStored(node);
  const typeName = visibly(node.typeName);
  return (
    <span className={styles.about}>
      {onDefinition && node.definition?.location ? (
        <button
          type="button"
          className={styles.link}
          aria-label={`${typeName}: show its definition`}
          onClick={() => onDefinition(node)}
        >
          {typeName}
        </button>
      ) : (
        <span className={styles.type}>{typeName}</span>
      )}{" "}
      <span title={full}>{brief}</span>{" "}
      {onExplain && node.pointer && (
        <button
          type="button"
          className={clsx(styles.link, "needs-script")}
          aria-label={`Explain the pointer of ${name}`}
          onClick={() => onExplain(node)}
        >
          Explain
        </button>
      )}
    </span>
  );
}

function Problem({ node: { problem, bytes } }: { node: ValueNode }): ReactNode {
  if (!problem) return null;
  return (
    <p className={styles.problem}>
      <strong>Problem:</strong> <Message>{problem}</Message>.
      {bytes && (
        <>
          {" "}
          Raw bytes: <span className={styles.raw}>{bytes}</span>
        </>
      )}
    </p>
  );
}
