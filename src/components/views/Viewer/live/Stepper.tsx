import {
  useLayoutEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
} from "react";
import { toWork } from "../../../../models/pointer/to-work.ts";
import {
  COMMANDS,
  nextUnit,
  UNIT_KEY,
  type Command,
  type Unit,
} from "../../../../models/program/commands.ts";
import type {
  Session,
  Stop,
  TraceOutline,
} from "../../../../models/program/debugger/index.ts";
import { describe } from "../../../../models/program/describe.ts";
import type { SourceLink } from "../../../../models/program/source-links.ts";
import type { Pointer } from "../../../../reference/format/index.ts";
import { figure } from "../../../../reference/format/wording.ts";
import type { ValueNode } from "../../../../reference/values/index.ts";
import Message from "../../../ui/Message.tsx";
import { useOpenInPlayground } from "../../../ui/useOpenInPlayground.ts";
import layout from "../layout.module.css";
import CallStack from "../panes/CallStack.tsx";
import Variables from "../panes/Variables.tsx";
import Code from "./Code.tsx";
import Details from "./Details.tsx";
import RawWords from "./RawWords.tsx";
import { Breakpoints, Context, Keys } from "./tabs.tsx";
import Toolbar from "./Toolbar.tsx";
import { usePosition } from "./usePosition.ts";
import { useView } from "./useView.ts";

export interface ViewerProps {
  /** Must keep its identity. For another trace, remount the viewer with a `key`. */
  session: Session;
  /** The default is the first step that shows source code. Past the end means the end. */
  initialStep?: number;
  /** How far a step goes until the reader says otherwise. */
  initialUnit?: Unit;
  onStep?(step: number): void;
  /** Shown under the variables: what the reader should know about this debug data. */
  note?: ReactNode;
  /** Shown until the first step can be. */
  placeholder?: ReactNode;
  /** Takes the focus if nothing has it, so that the keys work at once. */
  autoFocus?: boolean;
}

interface Props extends ViewerProps {
  outline: TraceOutline;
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
  const [chosen, setChosen] = useState<{ link: SourceLink; at: unknown }>();
  const { answer: view, busy } = useView(
    session,
    travel.position,
    pages,
    onError,
  );
  const open = useOpenInPlayground(onError);
  const explain = (step: number, pointer: Pointer): void =>
    void session.scenario(step, pointer).then(toWork).then(open, onError);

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
  const choose = (link: SourceLink): void => setChosen({ link, at: position });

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

  const raw = (location: Pointer.MachineLocation) => () => (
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
        <Message>{describe(pause, outline)}</Message>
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
            `as they were at the call, step ${figure(shown.step)}`
          }
          note={props.note}
          onPage={(id, from) => setPages({ ...pages, [id]: from })}
          onExplain={({ pointer }, step) => explain(step, pointer!)}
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
