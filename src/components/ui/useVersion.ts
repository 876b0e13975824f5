// The version of the format that the reader has chosen for the spec's pages.
import { useLocation } from "@docusaurus/router";
import useBaseUrl from "@docusaurus/useBaseUrl";
import { useSyncExternalStore } from "react";
import {
  isVersion,
  LATEST_VERSION,
  type Version,
} from "../../reference/format/versions.ts";

const KEY = "ethdebug-handbook:version";

const listeners = new Set<() => void>();
let chosen: Version | undefined;

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** An address with `?version=` wins, so that a link shows what its sender saw. */
function current(): Version {
  const named = new URLSearchParams(location.search).get("version");
  if (isVersion(named) && named !== chosen) remember(named);
  return (chosen ??= recall());
}

/** The choice lasts for this tab only: a later visit starts at the latest version. */
function remember(version: Version): void {
  chosen = version;
  try {
    sessionStorage.setItem(KEY, version);
  } catch {
    // With storage blocked, it still lasts until the next reload.
  }
}

function recall(): Version {
  try {
    const kept = sessionStorage.getItem(KEY);
    return isVersion(kept) ? kept : LATEST_VERSION;
  } catch {
    return LATEST_VERSION;
  }
}

/** Changes the address behind the router's back, since the router would scroll. */
export function chooseVersion(version: Version): void {
  const address = new URL(location.href);
  if (version === LATEST_VERSION) address.searchParams.delete("version");
  else address.searchParams.set("version", version);
  history.replaceState(history.state, "", address);
  remember(version);
  listeners.forEach((listener) => listener());
}

export function useIsSpecPage(): boolean {
  return useLocation().pathname.startsWith(useBaseUrl("/spec/"));
}

/** Other pages have no switch, so they show the latest version. */
export function useVersion(): Version {
  const version = useSyncExternalStore(
    subscribe,
    current,
    () => LATEST_VERSION,
  );
  return useIsSpecPage() ? version : LATEST_VERSION;
}
