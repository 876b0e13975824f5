import useBrokenLinks from "@docusaurus/useBrokenLinks";
import {
  useCallback,
  useMemo,
  useState,
  type ComponentType,
  type MouseEvent,
} from "react";
import type { ColorRun } from "../../models/colors/runs.ts";
import { draftName, type Version } from "../../reference/format/versions.ts";
import Lazy from "../ui/Lazy/index.tsx";
import Message from "../ui/Message.tsx";
import panel from "../ui/panel.module.css";
import { useVersion } from "../ui/useVersion.ts";

/** What the widgets plugin puts on a page. */
interface Props {
  kind: string;
  id: string;
  title?: string;
  /** Set if it is about one version, whichever the page shows. */
  version?: Version;
  /** What the build computed, as JSON. */
  data: string;
}

/** A widget's half that is in the HTML gets its data, and the means to bring the other half. */
export type StaticProps<Given> = Given & {
  /** The live half gets the data with these changes. */
  wake(changes?: Partial<Given>): void;
};

/** The data of a widget that shows code, with the colours that the build gave it. */
export type WithColors<Given> = Given & { colors: ColorRun[] };

/** The live half gets the data, and the version of the format to read it by. */
export type LiveProps<Given> = Given & { title?: string; version: Version };

/**
 * Makes a widget of its two halves. It has a frame and a caption, reads without
 * JavaScript, fetches its live half on first use, and offers a retry if that
 * fails or crashes. A `bare` one draws its own border.
 */
export function defineWidget<Given extends object>(
  Static: ComponentType<StaticProps<Given>>,
  load: () => Promise<{ default: ComponentType<LiveProps<Given>> }>,
  { bare = false } = {},
): ComponentType<Props> {
  return function Widget({ kind, id, title, version: own, data: json }) {
    const shown = useVersion();
    const data = useMemo((): Given => JSON.parse(json), [json]);
    const [changes, setChanges] = useState<Partial<Given>>();
    const wake = useCallback(
      (given: Partial<Given> = {}) => setChanges(given),
      [],
    );
    useBrokenLinks().collectAnchor(id);
    return (
      <figure
        id={id}
        className={bare ? panel.bare : panel.frame}
        data-widget={kind}
      >
        {(title || own) && (
          <figcaption className={panel.caption}>
            <a href={`#${id}`}>
              <Message>{title ?? "Example"}</Message>
            </a>
            {own && (
              <>
                {" "}
                <span className={panel.version}>in {draftName(own)}</span>
              </>
            )}
          </figcaption>
        )}
        <Lazy
          wanted={changes !== undefined}
          load={load}
          props={{ ...data, title, version: own ?? shown, ...changes }}
        >
          <Static {...data} wake={wake} />
        </Lazy>
      </figure>
    );
  };
}

/** Selecting text, or pressing a code block's own buttons, is not a wish to edit. */
export function wantsToEdit({ target }: MouseEvent): boolean {
  return (
    getSelection()?.isCollapsed !== false &&
    !(target as Element).closest("button")
  );
}
