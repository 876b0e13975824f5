import clsx from "clsx";
import { useId, useState, type KeyboardEvent, type ReactNode } from "react";
import layout from "../layout.module.css";
import styles from "./styles.module.css";

/** Tabs by name. Only the open one is drawn. */
export default function Details({
  tabs,
}: {
  tabs: Record<string, () => ReactNode>;
}): ReactNode {
  const id = useId();
  const names = Object.keys(tabs);
  const [open, setOpen] = useState(0);

  function onKeyDown(event: KeyboardEvent): void {
    const to = { ArrowLeft: open - 1, ArrowRight: open + 1, Home: 0, End: -1 }[
      event.key
    ];
    if (to === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    const index = (to + names.length) % names.length;
    setOpen(index);
    (event.currentTarget.children[index] as HTMLElement).focus();
  }

  return (
    <div className={clsx(layout.pane, layout.details)} data-pane="details">
      <div
        role="tablist"
        aria-label="Details"
        className={styles.tabs}
        onKeyDown={onKeyDown}
      >
        {names.map((name, index) => (
          <button
            key={name}
            type="button"
            role="tab"
            id={`${id}-${index}`}
            aria-controls={id}
            aria-selected={index === open}
            tabIndex={index === open ? 0 : -1}
            onClick={() => setOpen(index)}
          >
            {name}
          </button>
        ))}
      </div>
      <div
        key={open}
        id={id}
        role="tabpanel"
        aria-labelledby={`${id}-${open}`}
        className={layout.body}
        tabIndex={0}
      >
        {tabs[names[open]]()}
      </div>
    </div>
  );
}
