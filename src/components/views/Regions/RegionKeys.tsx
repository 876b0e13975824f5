import { useState, type KeyboardEvent, type ReactNode } from "react";
import type { Linking } from "./colored-regions.ts";

interface Props extends Linking {
  label: string;
  className: string;
  children: ReactNode;
}

const MOVES: Record<string, number> = {
  ArrowDown: 1,
  ArrowRight: 1,
  ArrowUp: -1,
  ArrowLeft: -1,
};

/** One tab stop for many regions: the arrow keys move from one to the next. */
export default function RegionKeys({
  label,
  className,
  regions,
  onPoint,
  children,
}: Props): ReactNode {
  const [position, setPosition] = useState<number>();
  const region = position === undefined ? undefined : regions[position];

  function moveTo(next: number | undefined): void {
    setPosition(next);
    onPoint(next === undefined ? undefined : regions[next]?.index);
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    if (!Object.hasOwn(MOVES, event.key) || regions.length === 0) return;
    event.preventDefault();
    const next =
      ((position ?? 0) + MOVES[event.key] + regions.length) % regions.length;
    moveTo(next);
    event.currentTarget
      .querySelector(`[data-region="${regions[next].index}"]`)
      ?.scrollIntoView({ block: "nearest" });
  }

  return (
    <div
      role="group"
      aria-label={`${label}. Arrow keys move between regions.`}
      tabIndex={0}
      className={className}
      onKeyDown={onKeyDown}
      onFocus={(event) => event.target.matches(":focus-visible") && moveTo(0)}
      onBlur={() => moveTo(undefined)}
      onMouseLeave={() => onPoint(undefined)}
    >
      {children}
      <span className="visually-hidden" aria-live="polite">
        {region &&
          `Region ${region.index + 1}, ${region.name ?? "unnamed"}: ${region.where}. Bytes ${region.bytes}`}
      </span>
    </div>
  );
}
