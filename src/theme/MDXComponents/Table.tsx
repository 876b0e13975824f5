import type { ComponentProps, ReactNode } from "react";

/** On a narrow screen a table scrolls, and the keyboard can scroll only what it can focus. */
export default function Table(props: ComponentProps<"table">): ReactNode {
  return <table tabIndex={0} {...props} />;
}
