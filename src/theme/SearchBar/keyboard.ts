const TAKES_TEXT =
  "input:not([type=checkbox], [type=radio], [type=range], [type=file]), textarea, select, [contenteditable=true]";

/** `/`, Ctrl-K or Cmd-K, unless the reader is typing. */
export function isShortcut(event: KeyboardEvent): boolean {
  const { key, ctrlKey, metaKey, shiftKey, target } = event;
  if (event.defaultPrevented) return false;
  if (target instanceof Element && target.closest(TAKES_TEXT)) return false;
  return ctrlKey || metaKey ? key === "k" && !shiftKey : key === "/";
}

/** Lets Tab and a screen reader go on from the place that was found. */
export function focusAnchor(hash: string): void {
  const target = document.getElementById(decodeURIComponent(hash.slice(1)));
  if (!target) return;
  target.tabIndex = -1;
  target.focus({ preventScroll: true });
}
