import Awaken from "@site/src/components/Awaken/index.tsx";
import { useState, type ReactNode } from "react";

const load = (): Promise<typeof import("./Live.tsx")> => import("./Live.tsx");

/** A button that brings an editor for Pebble, with the debugger following what is typed. */
export default function Workbench(): ReactNode {
  const [awake, setAwake] = useState(false);
  return (
    <div data-widget="pebble" className="needs-script margin-bottom--md">
      <Awaken awake={awake} load={load} props={{}}>
        <button
          type="button"
          className="button button--primary"
          onClick={() => setAwake(true)}
        >
          Edit and run Pebble
        </button>
      </Awaken>
    </div>
  );
}
