import type { CSSProperties, ReactNode } from "react";
import type { Picture } from "../../../models/program/debugger/index.ts";
import Button from "../../ui/Button.tsx";
import Still from "../../views/Viewer/Still.tsx";

interface Props {
  picture: Picture;
  children: ReactNode;
}

/** Fits the viewer's panes to a program's sources, so that nothing moves when it wakes. */
export function Fitted({ picture, children }: Props): ReactNode {
  const lines = picture.outline.sources.map(
    ({ contents }) => contents.trimEnd().split("\n").length,
  );
  const sizes = {
    "--viewer-lines": Math.min(Math.max(...lines, 11), 18),
    "--viewer-state-height": "16rem",
  };
  return <div style={sizes as CSSProperties}>{children}</div>;
}

/** The moment that the build took, with a button that says `children`. */
export function Preview({ picture, children }: Props): ReactNode {
  return (
    <Still picture={picture}>
      <Button primary>{children}</Button>
    </Still>
  );
}
