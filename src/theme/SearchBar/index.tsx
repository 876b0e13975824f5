// What every page loads of search: a button and an empty dialog.
import { useLocation } from "@docusaurus/router";
import {
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  type ReactNode,
} from "react";
import Button from "../../components/ui/Button.tsx";
import Lazy from "../../components/ui/Lazy/index.tsx";
import { focusAnchor, isShortcut } from "./keyboard.ts";
import styles from "./styles.module.css";

const LIST_ID = "search-results";

const load = () => import("../../components/site/Search/Results.tsx");

export default function SearchBar(): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const input = useRef<HTMLInputElement>(null);
  const pressed = useRef<EventTarget>(null);
  const [used, setUsed] = useState(false);
  const [query, setQuery] = useState("");
  const [selectedId, setSelectedId] = useState<string>();
  const location = useLocation();

  function open(): void {
    setUsed(true);
    if (!dialog.current!.open) dialog.current!.showModal();
    input.current!.focus();
    input.current!.select();
  }
  const close = (): void => dialog.current!.close();

  // Layout effects, since a key can be pressed between a new page's commit and
  // its other effects: it would reach the old page's bar, or be closed again.
  useLayoutEffect(() => {
    function onKey(event: KeyboardEvent): void {
      if (!isShortcut(event)) return;
      event.preventDefault();
      open();
    }
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);

  useLayoutEffect(() => dialog.current!.close(), [location]);

  useEffect(() => {
    if ((location.state as { fromSearch?: true } | null)?.fromSearch)
      focusAnchor(location.hash);
  }, [location]);

  return (
    <>
      <button
        type="button"
        className={`${styles.button} needs-script`}
        aria-label="Search"
        aria-haspopup="dialog"
        aria-keyshortcuts="/ Control+K Meta+K"
        onClick={open}
      >
        <svg aria-hidden="true">
          <use href="#icon-search" />
        </svg>
        <span>Search</span>
        <kbd aria-hidden="true">/</kbd>
      </button>
      <dialog
        ref={dialog}
        className={styles.dialog}
        aria-label="Search"
        // Its children cover it, so it is the target only on its backdrop. A
        // drag that selects the query and ends there must not close it.
        onMouseDown={({ target }) => (pressed.current = target)}
        onClick={({ target }) =>
          target === dialog.current && target === pressed.current && close()
        }
      >
        <div className={styles.top}>
          <input
            ref={input}
            role="combobox"
            aria-label="Search the handbook"
            aria-autocomplete="list"
            aria-expanded={selectedId !== undefined}
            aria-controls={selectedId && LIST_ID}
            aria-activedescendant={selectedId}
            placeholder="Search the handbook"
            autoCapitalize="off"
            autoComplete="off"
            spellCheck={false}
            enterKeyHint="go"
            maxLength={200}
            value={query}
            onChange={(event) => setQuery(event.target.value)}
          />
          <Button onClick={close}>Close</Button>
        </div>
        <Lazy
          wanted={used}
          load={load}
          props={{
            query,
            input,
            listId: LIST_ID,
            onSelect: setSelectedId,
            onLeave: close,
          }}
        >
          {null}
        </Lazy>
      </dialog>
    </>
  );
}
