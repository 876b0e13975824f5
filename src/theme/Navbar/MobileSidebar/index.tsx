import { useNavbarMobileSidebar } from "@docusaurus/theme-common/internal";
import MobileSidebar from "@theme-original/Navbar/MobileSidebar";
import { useEffect, type ReactNode } from "react";

const COVERED = ".navbar__inner, .navbar ~ *, :has(~ .navbar)";

/** The theme's menu covers the page, but leaves the keyboard behind it. This one takes it along. */
export default function ModalSidebar(): ReactNode {
  const { shown, toggle } = useNavbarMobileSidebar();

  useEffect(() => {
    if (!shown) return;
    const covered = document.querySelectorAll<HTMLElement>(COVERED);
    const address = location.href;
    function onKey({ key }: KeyboardEvent): void {
      if (key === "Escape") toggle();
    }
    for (const element of covered) element.inert = true;
    focus(".navbar-sidebar__close");
    addEventListener("keydown", onKey);
    return () => {
      removeEventListener("keydown", onKey);
      for (const element of covered) element.inert = false;
      // After a link, the new page places the focus.
      if (location.href === address) focus(".navbar__toggle");
    };
  }, [shown, toggle]);

  return <MobileSidebar />;
}

function focus(selector: string): void {
  document.querySelector<HTMLElement>(selector)?.focus();
}
