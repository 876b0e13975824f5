import useBaseUrl from "@docusaurus/useBaseUrl";
import { useEffect, useState } from "react";
import {
  INDEX_FILE,
  LAYOUT,
  type IndexFile,
} from "../../../models/search/index-file.ts";
import { searchIn, type Search } from "../../../models/search/rank.ts";

/** Kept for as long as the tab, so that the index is fetched once. */
let loaded: Search | undefined;

async function download(url: string): Promise<Search> {
  if (process.env.NODE_ENV === "development") {
    throw new Error(
      "Search reads the built site, so it is off under npm run dev. Use npm start.",
    );
  }
  // The file keeps its name across deploys, so a cached copy must be revalidated.
  const file: IndexFile = await fetch(url, { cache: "no-cache" })
    .then((response) => (response.ok ? response.json() : Promise.reject()))
    .catch(() => {
      throw new Error("The search index could not be downloaded.");
    });
  if (file.layout !== LAYOUT)
    throw new Error("The site has been updated. Reload the page to search.");
  return searchIn(file);
}

interface State {
  search?: Search;
  failure?: string;
}

export function useSearch(): State & { retry(): void } {
  const url = useBaseUrl(`/${INDEX_FILE}`);
  const [{ search, failure }, setState] = useState<State>({ search: loaded });

  useEffect(() => {
    if (search || failure) return;
    download(url).then(
      (ready) => setState({ search: (loaded = ready) }),
      (error: Error) => setState({ failure: error.message }),
    );
  }, [url, search, failure]);

  return { search, failure, retry: () => setState({}) };
}
