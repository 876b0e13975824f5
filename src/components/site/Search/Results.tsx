import { useHistory } from "@docusaurus/router";
import {
  useEffect,
  useLayoutEffect,
  useMemo,
  useState,
  type MouseEvent,
  type ReactNode,
  type RefObject,
} from "react";
import { excerptOf, piecesOf } from "../../../models/search/excerpt.ts";
import { MAX_HITS, type Hit } from "../../../models/search/rank.ts";
import { visibly } from "../../../reference/format/visible.ts";
import Button from "../../ui/Button.tsx";
import styles from "./styles.module.css";
import { useSearch } from "./useSearch.ts";

export interface Props {
  query: string;
  /** The combobox. It loads with the page, so that no early keystroke is lost. */
  input: RefObject<HTMLInputElement | null>;
  listId: string;
  /** Reports the id of the selected option, if there are any options. */
  onSelect(id: string | undefined): void;
  onLeave(): void;
}

export default function Results(props: Props): ReactNode {
  const { query, input, listId, onSelect, onLeave } = props;
  const { search, failure, retry } = useSearch();
  const hits = useMemo(() => search?.(query) ?? [], [search, query]);
  const [choice, setChoice] = useState({ hits, index: 0 });
  const selected = choice.hits === hits ? choice.index : 0;
  const selectedId = hits.length > 0 ? `${listId}-${selected}` : undefined;
  const history = useHistory();

  function go({ entry }: Hit): void {
    onLeave();
    history.push(entry.url, { fromSearch: true });
  }

  function follow(event: MouseEvent, hit: Hit): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    go(hit);
  }

  useEffect(() => {
    onSelect(selectedId);
    if (selectedId)
      document.getElementById(selectedId)?.scrollIntoView({ block: "nearest" });
    return () => onSelect(undefined);
  }, [selectedId, hits, onSelect]);

  // It may have arrived through a retry button that is now gone.
  useEffect(() => input.current?.focus(), [input]);

  useLayoutEffect(() => {
    function onKey(event: KeyboardEvent): void {
      if (hits.length === 0 || event.isComposing) return;
      const step = { ArrowDown: 1, ArrowUp: hits.length - 1 }[event.key];
      if (step) setChoice({ hits, index: (selected + step) % hits.length });
      else if (event.key === "Enter") go(hits[selected]);
      else return;
      event.preventDefault();
    }
    const box = input.current;
    box?.addEventListener("keydown", onKey);
    return () => box?.removeEventListener("keydown", onKey);
  });

  if (failure) {
    return (
      <p role="alert" className={styles.failure}>
        {failure}{" "}
        <Button
          onClick={() => {
            retry();
            input.current?.focus();
          }}
        >
          Try again
        </Button>
      </p>
    );
  }
  return (
    <>
      <p role="status" className={styles.status}>
        {search ? statusOf(visibly(query.trim()), hits.length) : "Loading…"}
      </p>
      <div
        id={listId}
        role="listbox"
        aria-label="Results"
        className={styles.list}
        hidden={hits.length === 0}
      >
        {hits.map((hit, index) => (
          <a
            key={hit.entry.url}
            id={`${listId}-${index}`}
            role="option"
            aria-selected={index === selected}
            tabIndex={-1}
            href={hit.entry.url}
            className={styles.hit}
            onClick={(event) => follow(event, hit)}
          >
            <Summary {...hit} />
          </a>
        ))}
      </div>
    </>
  );
}

function statusOf(query: string, count: number): string {
  if (!query)
    return "Search the guides, schemas, properties and code. ↑ and ↓ choose, Enter opens.";
  if (count === MAX_HITS) return `The ${count} best results for “${query}”`;
  return `${count || "No"} ${count === 1 ? "result" : "results"} for “${query}”`;
}

function Summary({ entry, terms }: Hit): ReactNode {
  const marked = (whole: string): ReactNode =>
    piecesOf(whole, terms).map(({ text, marked }, key) =>
      marked ? <mark key={key}>{text}</mark> : text,
    );
  return (
    <>
      <strong>{marked(entry.title)}</strong>{" "}
      <small>
        {entry.kind}
        {entry.within && <> in {marked(entry.within)}</>}
      </small>{" "}
      <span className={styles.excerpt}>
        {marked(excerptOf(entry.text, terms))}
      </span>
    </>
  );
}
