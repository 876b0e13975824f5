import type { ReactNode } from "react";
import type { ProgramData } from "../../../models/program/prepared.ts";
import { defineWidget, type StaticProps } from "../widget.tsx";
import { Fitted, Preview } from "./Preview.tsx";

/** A moment of a prepared program. On use, the program runs and can be stepped. */
function Static({ picture, wake }: StaticProps<ProgramData>): ReactNode {
  return (
    <Fitted picture={picture}>
      {/* The button's clicks arrive here too, so the keyboard has its way in. */}
      <div onClick={() => wake()}>
        <Preview picture={picture}>Step through it</Preview>
      </div>
    </Fitted>
  );
}

export default defineWidget(Static, () => import("./Live.tsx"), { bare: true });
