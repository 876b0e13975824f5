// Only pages in MDX show shell commands. In the site's `additionalLanguages`,
// this grammar would weigh on the home page and the playgrounds too.
import { Prism } from "prism-react-renderer";

// The grammar adds itself to a global, which must be set before it loads.
Object.assign(globalThis, { Prism });
// eslint-disable-next-line @typescript-eslint/no-require-imports
require("prismjs/components/prism-bash");
Reflect.deleteProperty(globalThis, "Prism");
