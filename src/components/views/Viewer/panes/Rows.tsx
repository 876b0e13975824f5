import clsx from "clsx";
import {
  useEffect,
  useId,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
} from "react";
import styles from "./code.module.css";

export interface PaneRow {
  /** The line number or offset. */
  key: string;
  contents: ReactNode;
  className?: string;
  current?: boolean;
  /** Undefined where no breakpoint can be set. */
  stop?: boolean;
}

/** What makes a list live. `target` is the element under the pointer. */
export interface RowHandlers {
  onHover(index?: number, target?: HTMLElement): void;
  onSelect(index: number, target?: HTMLElement): void;
  onToggle(index: number): void;
}

interface Props {
  label: string;
  count: number;
  row(index: number): PaneRow;
  /** The row to bring into view, whenever this object changes. */
  reveal?: { index: number };
  handlers?: RowHandlers;
}

/** In pixels, as in the style sheet. */
const HEIGHT = 24;
/** Rows drawn on each side of the scroll position. A short list is drawn whole. */
const WINDOW = 80;
const JUMPS: Record<string, number> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -10,
  PageDown: 10,
  Home: -Infinity,
  End: Infinity,
};

/** Lines with a gutter for breakpoints. Only those near the view are in the page. */
export default function Rows(props: Props): ReactNode {
  const { label, count, row, reveal, handlers } = props;
  const id = useId();
  const box = useRef<HTMLDivElement>(null);
  // Until the list has scrolled to a new row, the rows around that one are drawn.
  const [scrolled, setScrolled] = useState<{ top: number; after: unknown }>();
  const settled = scrolled && scrolled.after === reveal;
  const top = settled ? scrolled.top : (reveal?.index ?? 0);
  const [picked, setPicked] = useState<{ index: number; after: unknown }>();
  const own = picked && picked.after === reveal ? picked : undefined;
  const cursor = Math.min((own ?? reveal)?.index ?? 0, count - 1);

  useEffect(() => {
    if (!reveal) return;
    scrollTo(box.current!, reveal.index);
    scrollToMark(box.current!);
  }, [reveal]);

  function onScroll(): void {
    // Rounded, so that most scrolling draws nothing anew.
    const now = Math.round(box.current!.scrollTop / HEIGHT / 16) * 16;
    if (now !== top) setScrolled({ top: now, after: reveal });
  }

  function select(index: number, target?: HTMLElement): void {
    setPicked({ index, after: reveal });
    handlers!.onSelect(index, target);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (Object.hasOwn(JUMPS, event.key)) {
      const index = Math.max(0, Math.min(cursor + JUMPS[event.key], count - 1));
      select(index);
      scrollTo(box.current!, index);
    } else if (["b", "B", "Enter", " "].includes(event.key)) {
      if (row(cursor).stop !== undefined) handlers!.onToggle(cursor);
    } else return;
    event.preventDefault();
  }

  function draw(index: number): ReactNode {
    const { key, contents, className, current, stop } = row(index);
    const under = ({ target }: MouseEvent) => target as HTMLElement;
    const toggle = (event: MouseEvent): void => {
      event.stopPropagation();
      setPicked({ index, after: reveal });
      handlers!.onToggle(index);
    };
    const settable = handlers && stop !== undefined;
    return (
      <div
        key={index}
        data-row={key}
        data-revealed={index === reveal?.index || undefined}
        aria-current={current ? "step" : undefined}
        className={clsx(styles.row, className, stop && styles.stop)}
        {...(handlers && {
          id: `${id}-${index}`,
          role: "option",
          "aria-selected": index === cursor,
          "aria-posinset": index + 1,
          "aria-setsize": count,
          onMouseOver: (event) => handlers.onHover(index, under(event)),
          onClick: (event) => select(index, under(event)),
        })}
      >
        <span
          className={clsx(styles.gutter, settable && styles.settable)}
          title={
            settable ? `${stop ? "Remove the" : "Set a"} breakpoint` : undefined
          }
          onClick={settable ? toggle : undefined}
        >
          {key}
        </span>{" "}
        {contents}
        {stop && <span className="visually-hidden"> (breakpoint)</span>}
      </div>
    );
  }

  const start = Math.max(Math.min(top, count - WINDOW) - WINDOW, 0);
  const end = Math.min(start + 2 * WINDOW, count);
  const drawn = start <= cursor && cursor < end;
  return (
    <div
      ref={box}
      className={styles.rows}
      role={handlers ? "listbox" : "group"}
      aria-label={label}
      tabIndex={0}
      onScroll={onScroll}
      {...(handlers && {
        "aria-activedescendant": drawn ? `${id}-${cursor}` : undefined,
        onKeyDown,
        onMouseLeave: () => handlers.onHover(),
      })}
    >
      <div
        className={styles.sheet}
        style={{ height: count * HEIGHT, paddingTop: start * HEIGHT }}
      >
        {Array.from({ length: end - start }, (_, at) => draw(start + at))}
      </div>
    </div>
  );
}

/** Scrolls the list alone, never the page, and only if the row is near an edge or beyond. */
function scrollTo(box: HTMLElement, index: number): void {
  const offset = index * HEIGHT - box.scrollTop;
  if (offset >= HEIGHT && offset + 2 * HEIGHT <= box.clientHeight) return;
  box.scrollTop = (index - Math.floor(box.clientHeight / HEIGHT / 2)) * HEIGHT;
}

/** On a narrow screen the highlight may begin beyond the right edge. */
function scrollToMark(box: HTMLElement): void {
  const left = box.querySelector("mark")?.offsetLeft ?? 0;
  box.scrollLeft =
    left < box.clientWidth * 0.8 ? 0 : left - box.clientWidth / 3;
}
