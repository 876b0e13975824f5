import type { ReactNode } from "react";
import { defineWidget, type StaticProps } from "../widget.tsx";

/** A button that brings an editor for Pebble, with the debugger following what is typed. */
function Static({ wake }: StaticProps<object>): ReactNode {
  return (
    <button
      type="button"
      className="button button--primary needs-script"
      onClick={() => wake()}
    >
      Edit and run Pebble
    </button>
  );
}

export default defineWidget<object>(Static, () => import("./Live.tsx"), {
  bare: true,
});
