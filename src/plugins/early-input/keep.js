// Controls are painted before React can answer them. This keeps the reader's
// last press and choice from that time, and makes them again once it can.
// It goes into the HTML as it is, so it is JavaScript.
{
  const root = document.documentElement;
  const waiting = new AbortController();
  const options = { capture: true, signal: waiting.signal };
  let pressed;
  let chooseAgain;

  addEventListener(
    "click",
    (event) => {
      const button = event.target.closest("button");
      if (!button) return;
      // React may already listen, and the press must count only once.
      event.stopPropagation();
      pressed?.removeAttribute("aria-busy");
      pressed = button;
      pressed.setAttribute("aria-busy", "true");
    },
    options,
  );

  addEventListener(
    "change",
    (event) => {
      const { target } = event;
      const { value } = target;
      event.stopPropagation();
      chooseAgain = () => {
        target.value = value;
        target.dispatchEvent(new Event("change", { bubbles: true }));
      };
    },
    options,
  );

  new MutationObserver((_changes, observer) => {
    if (root.dataset.hasHydrated !== "true") return;
    observer.disconnect();
    waiting.abort();
    chooseAgain?.();
    pressed?.removeAttribute("aria-busy");
    pressed?.click();
  }).observe(root, { attributeFilter: ["data-has-hydrated"] });
}
