import {
  faArrowTurnDown,
  faArrowTurnUp,
  faForwardFast,
  faPlay,
  faRotateRight,
} from "@fortawesome/free-solid-svg-icons";
import { FontAwesomeIcon } from "@fortawesome/react-fontawesome";
import type { ReactNode } from "react";
import {
  COMMANDS,
  UNIT_KEY,
  UNITS,
  type Command,
  type Unit,
} from "../../../../models/program/commands.ts";
import { figure } from "../../../../reference/format/wording.ts";
import layout from "../layout.module.css";
import styles from "./styles.module.css";

interface Props {
  step: number;
  steps: number;
  unit: Unit;
  onUnit(unit: Unit): void;
  onCommand(command: Command, backward: boolean): void;
  onJump(step: number): void;
}

const BUTTONS = [
  { command: COMMANDS.into, icon: faArrowTurnDown, text: "Into" },
  { command: COMMANDS.over, icon: faRotateRight, text: "Over" },
  { command: COMMANDS.out, icon: faArrowTurnUp, text: "Out" },
  { command: COMMANDS.run, icon: faPlay, text: "Continue" },
  { command: COMMANDS.end, icon: faForwardFast },
];

export default function Toolbar(props: Props): ReactNode {
  const { step, steps, unit, onUnit, onCommand, onJump } = props;

  const buttons = (backward: boolean): ReactNode[] =>
    BUTTONS.map(({ command, icon, text }) => {
      const label = backward ? command.backward : command.forward;
      const keys = (backward ? "Shift+" : "") + command.key;
      return (
        <button
          key={label}
          type="button"
          aria-label={label}
          aria-keyshortcuts={keys}
          // Not `disabled`, which would drop the focus, and the keys with it.
          aria-disabled={step === (backward ? 0 : steps)}
          title={`${label} (${keys})`}
          onClick={() => onCommand(command, backward)}
        >
          <FontAwesomeIcon
            icon={icon}
            flip={backward ? "horizontal" : undefined}
          />
          {text && !backward && <span>{text}</span>}
        </button>
      );
    });

  return (
    <div className={layout.toolbar}>
      <div className={styles.buttons} role="group" aria-label="Backwards">
        {buttons(true).reverse()}
      </div>
      <div className={styles.buttons} role="group" aria-label="Forwards">
        {buttons(false)}
      </div>
      <select
        aria-label="Step by"
        title={`How far a step goes (${UNIT_KEY})`}
        value={unit}
        onChange={({ target }) => onUnit(target.value as Unit)}
      >
        {Object.entries(UNITS).map(([value, name]) => (
          <option key={value} value={value}>
            by {name}
          </option>
        ))}
      </select>
      <input
        type="range"
        className={styles.slider}
        aria-label="Step"
        aria-valuetext={`${figure(step)} of ${figure(steps)}`}
        max={steps}
        value={step}
        onChange={({ target }) => onJump(target.valueAsNumber)}
      />
    </div>
  );
}
