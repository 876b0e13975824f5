import {
  useLayoutEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
} from "react";
import type { Pointer } from "../../../reference/format/index.ts";
import type {
  Outline,
  Stop,
} from "../../../reference/solidity/debugger/index.ts";
import type { ValueNode } from "../../../reference/values/index.ts";
import Words from "../../Words/index.tsx";
import type { ViewerProps } from "../index.tsx";
import layout from "../layout.module.css";
import CallStack from "../panes/CallStack.tsx";
import Variables from "../panes/Variables.tsx";
import { count, describe } from "../words.ts";
import Code from "./Code.tsx";
import {
  COMMANDS,
  nextUnit,
  UNIT_KEY,
  type Command,
  type Unit,
} from "./commands.ts";
import Details from "./Details.tsx";
import type { Link } from "./links.ts";
import RawWords from "./RawWords.tsx";
import { Breakpoints, Context, Keys } from "./tabs.tsx";
import Toolbar from "./Toolbar.tsx";
import { useExplain } from "./useExplain.ts";
import { usePosition } from "./usePosition.ts";
import { useView } from "./useView.ts";

interface Props extends ViewerProps {
  outline: Outline;
  /** Must keep its identity. Without an error, it clears the last. */
  onError(error?: Error): void;
}

export default function Stepper(props: Props): ReactNode {
  const { session, outline, initialStep = outline.entry, onError } = props;
  const start = Math.max(
    Math.min(Math.trunc(initialStep) || 0, outline.steps),
    0,
  );
  const travel = usePosition(session, start, onError, props.onStep);
  const [unit, setUnit] = useState<Unit>(props.initialUnit ?? "range");
  const [stops, setStops] = useState<Stop[]>([]);
  const [pages, setPages] = useState<Record<string, string>>({});
  const [chosen, setChosen] = useState<{ link: Link; at: unknown }>();
  const { answer: view, busy } = useView(
    session,
    travel.position,
    pages,
    onError,
  );
  const explain = useExplain(session, onError);

  // The keys work only while the focus is inside, and a step may remove the element that has it.
  const root = useRef<HTMLDivElement>(null);
  const keepFocus = useRef(props.autoFocus);
  useLayoutEffect(() => {
    if (!view || !keepFocus.current) return;
    keepFocus.current = busy || travel.moving;
    if (document.activeElement === document.body)
      root.current!.focus({ preventScroll: true });
  }, [view, busy, travel.moving]);

  if (!view) return props.placeholder;
  const { position, pause, shown } = view;
  const choose = (link: Link): void => setChosen({ link, at: position });

  function run({ move }: Command, backward: boolean): void {
    onError();
    if (move) travel.move({ by: unit, ...move, backward }, stops);
    else travel.jump(backward ? 0 : outline.steps);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const key = event.key.toUpperCase();
    const command = Object.values(COMMANDS).find((each) => each.key === key);
    if (command) run(command, event.shiftKey);
    else if (key === UNIT_KEY) setUnit(nextUnit(unit));
    else return;
    keepFocus.current = true;
    event.preventDefault();
  }

  function toggle(stop: Stop): void {
    const others = stops.filter(
      (each) => JSON.stringify(each) !== JSON.stringify(stop),
    );
    setStops(others.length < stops.length ? others : [...stops, stop]);
  }

  function showDefinition({ definition }: ValueNode): void {
    session
      .locate(definition!.location!)
      .then((spans) => choose({ spans, offsets: [] }), onError);
  }

  const raw = (location: Pointer.Location) => () => (
    <RawWords
      {...{ session, location, onError }}
      step={shown.step}
      since={shown === pause ? position.since : undefined}
    />
  );

  return (
    <div
      ref={root}
      role="group"
      aria-label="Debugger"
      aria-busy={busy || travel.moving}
      tabIndex={-1}
      className={layout.viewer}
      onKeyDown={onKeyDown}
    >
      <Toolbar
        step={travel.position.step}
        steps={outline.steps}
        unit={unit}
        onUnit={setUnit}
        onCommand={run}
        onJump={travel.jump}
      />
      <p role="status" className={layout.status}>
        <Words>{describe(pause, outline)}</Words>
      </p>
      <div className={layout.panes}>
        <Code
          {...{ session, outline, view, stops, onError }}
          chosen={chosen?.at === position ? chosen.link : undefined}
          onChoose={choose}
          onToggle={toggle}
        />
        <CallStack
          {...{ outline, pause }}
          level={position.level}
          onSelect={travel.select}
          onExplain={({ observedAt, pointer }) => explain(observedAt, pointer)}
        />
        <Variables
          pause={shown}
          aside={
            shown !== pause &&
            `as they were at the call, step ${count(shown.step)}`
          }
          note={props.note}
          onPage={(id, from) => setPages({ ...pages, [id]: from })}
          onExplain={({ pointer }) => explain(shown.step, pointer!)}
          onDefinition={showDefinition}
        />
        <Details
          tabs={{
            Stack: raw("stack"),
            Memory: raw("memory"),
            Storage: raw("storage"),
            Transient: raw("transient"),
            Calldata: raw("calldata"),
            Returndata: raw("returndata"),
            Context: () => <Context pause={shown} />,
            Breakpoints: () => (
              <Breakpoints {...{ outline, stops }} onToggle={toggle} />
            ),
            Keys: () => <Keys />,
          }}
        />
      </div>
    </div>
  );
}
