import clsx from "clsx";
import type { ComponentProps, ReactNode } from "react";

interface Props extends ComponentProps<"button"> {
  primary?: boolean;
}

/** Without JavaScript it would do nothing, so it is then hidden. */
export default function Button({
  primary,
  className,
  ...props
}: Props): ReactNode {
  const color = primary ? "button--primary" : "button--secondary";
  return (
    <button
      type="button"
      className={clsx("button button--sm needs-script", color, className)}
      {...props}
    />
  );
}
