import Link from "@docusaurus/Link";
import type { ReactNode } from "react";
import effects from "../../../../.generated/pebble/mistakes.json";
import type { Effect } from "../../../../examples/pebble/testing/effects.ts";

/** What a debugger and the checker really made of output with a mistake. */
export default function Mistake({
  name,
}: {
  name: keyof typeof effects;
}): ReactNode {
  const { differences, rules }: Effect = effects[name];
  return (
    <>
      <table data-mistake={name}>
        <thead>
          <tr>
            <th scope="col">In the debugger</th>
            <th scope="col">Right</th>
            <th scope="col">With the mistake</th>
          </tr>
        </thead>
        <tbody>
          {differences.map(({ what, right, shown }) => (
            <tr key={what}>
              <th scope="row">{what}</th>
              <td>
                <code>{right}</code>
              </td>
              <td>{shown === undefined ? "nothing" : <code>{shown}</code>}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p>
        {rules.length === 0 ? (
          <>
            <code>check</code> finds nothing wrong here. It takes a{" "}
            <Link to="/docs/implementation-guides/compilers/testing#running">
              test that runs the code
            </Link>
            .
          </>
        ) : (
          <>
            <code>check</code> reports this as
            {rules.map((rule, index) => (
              <span key={rule}>
                {index > 0 ? " and " : " "}
                <Link to={`/docs/reference/rules#${rule}`}>
                  <code>{rule}</code>
                </Link>
              </span>
            ))}
            .
          </>
        )}
      </p>
    </>
  );
}
