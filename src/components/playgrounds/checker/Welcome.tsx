import type { ReactNode } from "react";
import { CHECK_LIMITS } from "../../../reference/format/check/limits.ts";
import styles from "./report.module.css";

/** What stands in place of the results until there is input. */
export default function Welcome(): ReactNode {
  return (
    <div className={styles.report}>
      <h2>What it takes</h2>
      <ul>
        <li>solc's Standard JSON output, or a Hardhat or Foundry build-info</li>
        <li>
          solc's separate ethdebug files, which are checked against each other
        </li>
        <li>
          An info, resources, a compilation, a program, a type or a pointer
        </li>
        <li>A value of any other schema, if you name it under “Read as”</li>
      </ul>
      <p>
        JSON may be up to {CHECK_LIMITS.bytes / 1e6} MB, and YAML up to{" "}
        {CHECK_LIMITS.yamlBytes / 1e6} MB. In a terminal, the <code>check</code>{" "}
        command does the same.
      </p>
    </div>
  );
}
