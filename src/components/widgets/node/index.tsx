import type { ReactNode } from "react";
import type { Picture } from "../../../models/program/debugger/index.ts";
import { Fitted, Preview } from "../program/Preview.tsx";
import { defineWidget, type StaticProps } from "../widget.tsx";

/** A moment of a recorded transaction. On use, it can be stepped, or replaced by the reader's own. */
function Static({
  picture,
  wake,
}: StaticProps<{ picture: Picture }>): ReactNode {
  return (
    <Fitted picture={picture}>
      <div onClick={() => wake()}>
        <Preview picture={picture}>Step through it, or open your own</Preview>
      </div>
    </Fitted>
  );
}

export default defineWidget(Static, () => import("./Live.tsx"), { bare: true });
