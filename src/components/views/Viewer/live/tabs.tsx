import { Highlight } from "prism-react-renderer";
import { useRef, type ReactNode } from "react";
import { Document, visit } from "yaml";
import { prismTheme } from "../../../../css/prism-theme.ts";
import { COMMANDS, UNIT_KEY } from "../../../../models/program/commands.ts";
import type {
  Pause,
  Stop,
  TraceOutline,
} from "../../../../models/program/debugger/index.ts";
import {
  fileAndLine,
  programName,
} from "../../../../models/program/describe.ts";
import {
  visibly,
  visiblyInLines,
} from "../../../../reference/format/visible.ts";
import { figure } from "../../../../reference/format/wording.ts";
import state from "../panes/state.module.css";
import styles from "./styles.module.css";

/** The pane is short, so whatever fits on a line goes on one. */
function compactYaml(value: object): string {
  const yaml = new Document(value, { aliasDuplicateObjects: false });
  visit(yaml, {
    Collection(_key, node) {
      node.flow = JSON.stringify(node).length <= 60;
    },
  });
  return yaml.toString({ lineWidth: 0 }).trimEnd();
}

export function Context({ pause }: { pause: Pause }): ReactNode {
  const { context, ran, next } = pause;
  const owner =
    ran === undefined
      ? "the program's start"
      : `the instruction at ${ran}, which ran last`;
  return (
    <>
      <p className={state.note}>
        {context
          ? `In force: the context of ${owner}.`
          : "No context is in force."}
        {next && ` ${figure(next.gasLeft)} gas is left.`}
      </p>
      {context && (
        <Highlight
          code={visiblyInLines(compactYaml(context))}
          language="yaml"
          theme={prismTheme}
        >
          {({ tokens, getTokenProps }) => (
            <pre className={styles.context}>
              {tokens.map((line, row) => (
                <div key={row}>
                  {line.map((token, at) => (
                    <span key={at} {...getTokenProps({ token })} />
                  ))}
                </div>
              ))}
            </pre>
          )}
        </Highlight>
      )}
    </>
  );
}

export function Breakpoints(props: {
  outline: TraceOutline;
  stops: Stop[];
  onToggle(stop: Stop): void;
}): ReactNode {
  const { outline, stops, onToggle } = props;
  const list = useRef<HTMLUListElement>(null);
  function remove(stop: Stop): void {
    // The button is about to go, and the keys work only while the focus is inside.
    list.current!.parentElement!.focus();
    onToggle(stop);
  }
  if (stops.length === 0)
    return (
      <p className={state.note}>
        Click a line's number or an instruction's offset to set a breakpoint.
      </p>
    );
  return (
    <ul ref={list} className={styles.stops}>
      {stops.map((stop) => {
        const name =
          "line" in stop
            ? fileAndLine(stop, outline)
            : `offset ${stop.offset} of ${programName(stop.program, outline)}`;
        return (
          <li key={JSON.stringify(stop)}>
            {visibly(name)}{" "}
            <button
              type="button"
              className={state.link}
              aria-label={`Remove the breakpoint at ${name}`}
              onClick={() => remove(stop)}
            >
              Remove
            </button>
          </li>
        );
      })}
    </ul>
  );
}

const KEYS = [
  ...Object.values(COMMANDS).map(({ key, forward }) => [key, forward]),
  ["Shift", "With any of those: backwards"],
  [UNIT_KEY, "Change how far a step goes"],
  ["↑ ↓", "Choose a line or an instruction"],
  ["B", "Set or remove a breakpoint there"],
];

export function Keys(): ReactNode {
  return (
    <>
      <p className={state.note}>
        These work while the focus is in the debugger.
      </p>
      <dl className={styles.keys}>
        {KEYS.map(([key, effect]) => (
          <div key={key}>
            <dt>
              <kbd>{key}</kbd>
            </dt>
            <dd>{effect}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}
