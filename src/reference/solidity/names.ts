// solc promises none of these spellings, so they are all kept here.

/** The key in the resources' `types` for a type id of `storageLayout`. */
export function typeKey(layoutType: string): string {
  return layoutType.replace(
    /[$(),]/g,
    (sign) => ({ $: "$$$", "(": "$_", ")": "_$", ",": "_$_" })[sign]!,
  );
}

/** The name of the template that finds a value of a type in a location. */
export function templateName(
  location: "storage" | "transient" | "memory" | "calldata",
  key: string,
): string {
  return `${location}-${key}`;
}

/** The key in the resources' `types` for a struct in storage. */
export function structKey(name: string, astId: number): string {
  return typeKey(`t_struct(${name})${astId}_storage`);
}

/** Whether a region is the word that holds the length of a string or `bytes` in the long form. */
export function isLongLength(regionName = ""): boolean {
  return /(^|-)long-length$/.test(regionName);
}
