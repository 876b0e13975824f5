import type { ReactNode } from "react";
import { MAX_RUNS, type Settings } from "../../../models/solidity/work.ts";
import {
  EVM_VERSIONS,
  type EvmVersion,
} from "../../../reference/solidity/evm/world.ts";
import styles from "./sources.module.css";
import shared from "./styles.module.css";

interface Props {
  version: string;
  settings: Settings;
  /** Whether the main file sets the optimizer itself. */
  overruled: boolean;
  onChange(settings: Settings): void;
}

export default function SettingsForm({
  version,
  settings,
  overruled,
  onChange,
}: Props): ReactNode {
  const { optimize, runs, evmVersion } = settings;
  const set = (part: Partial<Settings>): void =>
    onChange({ ...settings, ...part });
  return (
    <div
      role="group"
      aria-label="Compiler settings"
      className={styles.settings}
    >
      <span className={shared.muted}>solc {version}, via IR</span>
      <label>
        EVM version{" "}
        <select
          value={evmVersion}
          onChange={({ target }) =>
            set({ evmVersion: target.value as EvmVersion })
          }
        >
          {EVM_VERSIONS.toReversed().map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </label>
      <label className={styles.check}>
        <input
          type="checkbox"
          checked={optimize}
          onChange={({ target }) => set({ optimize: target.checked })}
        />
        Optimizer
      </label>
      {optimize && (
        <label>
          Runs{" "}
          <input
            inputMode="numeric"
            size={8}
            value={runs}
            onChange={({ target }) =>
              set({
                runs: Math.min(
                  Number(target.value.replace(/\D/g, "")),
                  MAX_RUNS,
                ),
              })
            }
          />
        </label>
      )}
      {overruled ? (
        <p className={styles.hint}>
          The file’s own settings, after <code>// ====</code>, decide the
          optimizer.
        </p>
      ) : (
        optimize && (
          <p className={styles.hint}>
            solc emits ethdebug data for optimized code too, with the same types
            and pointers, if its <code>debugInfo</code> setting does not list{" "}
            <code>ethdebug</code>. It does not record what it inlines or merges,
            so steps jump about and some calls go unseen.
          </p>
        )
      )}
    </div>
  );
}
