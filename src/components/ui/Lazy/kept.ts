import { createContext, type ReactNode } from "react";

/**
 * What outlasts a crash of one widget. Every page loads this, so the widget's
 * own code fills it in, through `useKeptState`.
 */
export interface Kept {
  entries?: Map<string, unknown>;
  /** What is offered beside "Try again". */
  rescue?(retry: () => void): ReactNode;
  /** The edits that the reader has started over from. */
  setAside?: ReactNode;
}

/** `Lazy` provides it, and every live half is inside one. */
export const KeptContext = createContext<Kept>(undefined!);
