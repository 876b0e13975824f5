import type { ComponentProps, ReactNode } from "react";

interface Props extends ComponentProps<"button"> {
  primary?: boolean;
}

export default function Button({ primary, ...props }: Props): ReactNode {
  return (
    <button
      type="button"
      className={`button button--sm button--${primary ? "primary" : "secondary"}`}
      {...props}
    />
  );
}
