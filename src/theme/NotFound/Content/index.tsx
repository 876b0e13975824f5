import Link from "@docusaurus/Link";
import type { ReactNode } from "react";

/** Gives a reader who followed a stale link somewhere to go. */
export default function NotFoundContent(): ReactNode {
  return (
    <main className="container margin-vert--xl">
      <div className="row">
        <div className="col col--6 col--offset-3 markdown">
          <h1>Page not found</h1>
          <p>
            The handbook has no page at this address. Search for what you were
            after, or go on from one of these:
          </p>
          <ul>
            <li>
              <Link to="/spec/overview">The specification</Link>
            </li>
            <li>
              <Link to="/docs/implementation-guides/">
                The implementation guides
              </Link>
            </li>
            <li>
              <Link to="/docs/reference/glossary">The glossary</Link>
            </li>
          </ul>
        </div>
      </div>
    </main>
  );
}
