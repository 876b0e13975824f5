import { useMemo, useRef, useState, type ReactNode } from "react";
import { tokensOf } from "../../../../models/colors/prism.ts";
import type {
  Session,
  SourceSpan,
  Stop,
  TraceOutline,
} from "../../../../models/program/debugger/index.ts";
import { programName } from "../../../../models/program/describe.ts";
import {
  linkOfLine,
  linkOfRow,
  type SourceLink,
} from "../../../../models/program/source-links.ts";
import { visibly } from "../../../../reference/format/visible.ts";
import Instructions from "../panes/Instructions.tsx";
import Pane from "../panes/Pane.tsx";
import Source from "../panes/Source.tsx";
import state from "../panes/state.module.css";
import { useReveal } from "./useReveal.ts";
import type { View } from "./useView.ts";

interface Props {
  session: Session;
  outline: TraceOutline;
  view: View;
  stops: Stop[];
  /** What the reader last chose at this step. */
  chosen?: SourceLink;
  onChoose(link: SourceLink): void;
  onToggle(stop: Stop): void;
  onError(error: Error): void;
}

/** The source and the instructions, each highlighting the other. */
export default function Code(props: Props): ReactNode {
  const { session, outline, view, stops, chosen, onChoose, onToggle } = props;
  const { position, shown, instructions } = view;
  const { program, spans, next, ran } = shown;
  const [hovered, setHovered] = useState<{ link?: SourceLink; at: unknown }>();
  const hovering = useRef(0);
  const link = (hovered?.at === position && hovered.link) || chosen;
  const linked = useMemo(() => new Set(link?.offsets), [link]);

  const toSource = chosen?.from === "source" ? undefined : chosen?.spans.at(0);
  const toOffset = chosen?.from === "source" ? chosen.offsets.at(0) : undefined;
  const place = useReveal(position, spans.at(0), toSource);
  const offset = useReveal(position, next?.offset ?? ran, toOffset);
  // A file that the reader opens stays open until something else is revealed.
  const [opened, setOpened] = useState<{ source: number; over: unknown }>();
  const source =
    opened?.over === place ? opened.source : (place.target?.source ?? 0);
  const file: TraceOutline["sources"][0] | undefined = outline.sources[source];
  const colors = useMemo(
    () => (file ? tokensOf(file.contents, file.language) : []),
    [file],
  );
  const inFile = (span: SourceSpan): boolean => span.source === source;

  const line = useMemo(
    () => ({
      index: place.target?.source === source ? place.target.line - 1 : 0,
    }),
    [place, source],
  );
  const row = useMemo(() => {
    const index = instructions.findIndex(
      (each) => each.offset === offset.target,
    );
    return { index: Math.max(index, 0) };
  }, [offset, instructions]);

  function hover(found?: Promise<SourceLink> | SourceLink): void {
    const ticket = ++hovering.current;
    Promise.resolve(found).then((link) => {
      if (ticket === hovering.current) setHovered({ link, at: position });
    }, props.onError);
  }

  function choose(
    found: Promise<SourceLink> | SourceLink,
    from: SourceLink["from"],
  ): void {
    hover();
    Promise.resolve(found).then(
      (link) => onChoose({ ...link, from }),
      props.onError,
    );
  }

  function underPointer(target?: HTMLElement): Promise<SourceLink> | undefined {
    const at = target?.dataset.at;
    if (at === undefined || program === undefined) return undefined;
    return session.codeAt(program, source, Number(at));
  }

  const onLine = (index: number): SourceLink =>
    linkOfLine(instructions, source, index + 1);
  const ofRow = (index: number): SourceLink => linkOfRow(instructions, index);

  const files = (
    <select
      aria-label="File"
      value={source}
      onChange={({ target }) =>
        setOpened({ source: Number(target.value), over: place })
      }
    >
      {outline.sources.map(({ path }, index) => (
        <option key={index} value={index}>
          {visibly(path)}
        </option>
      ))}
    </select>
  );
  return (
    <>
      <Pane
        area="source"
        title="Source"
        aside={outline.sources.length > 1 ? files : file && visibly(file.path)}
      >
        {file && (
          <Source
            file={file}
            colors={colors}
            active={spans.filter(inFile)}
            linked={link?.spans.filter(inFile)}
            earlier={shown.earlier}
            stops={stops.flatMap((stop) =>
              "line" in stop && stop.source === source ? stop.line : [],
            )}
            reveal={line}
            handlers={{
              onHover: (_, target) => hover(underPointer(target)),
              onSelect: (index, target) =>
                choose(underPointer(target) ?? onLine(index), "source"),
              onToggle: (index) => onToggle({ source, line: index + 1 }),
            }}
          />
        )}
      </Pane>
      <Pane
        area="instructions"
        title="Instructions"
        aside={program !== undefined && visibly(programName(program, outline))}
      >
        {program === undefined || instructions.length === 0 ? (
          <p className={state.note}>
            No program describes this code.
            {next && ` Next is ${next.opcode}, at offset ${next.offset}.`}
          </p>
        ) : (
          <Instructions
            instructions={instructions}
            pause={shown}
            linked={linked}
            stops={stops.flatMap((stop) =>
              "offset" in stop && stop.program === program ? stop.offset : [],
            )}
            reveal={row}
            handlers={{
              onHover: (index) =>
                hover(index === undefined ? index : ofRow(index)),
              onSelect: (index) => choose(ofRow(index), "instructions"),
              onToggle: (index) =>
                onToggle({ program, offset: instructions[index].offset }),
            }}
          />
        )}
      </Pane>
    </>
  );
}
