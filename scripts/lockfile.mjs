// What the installer works out from npm's lockfiles.

/**
 * Whether the installed packages are the locked ones, and include all that some
 * workspaces ask for. The project itself is the workspace "".
 */
export function isInstalled(lockfile, installed, workspaces) {
  if (!installed) return false;
  const isLocked = ([path, { version }]) =>
    path in lockfile.packages && lockfile.packages[path].version === version;
  const wanted = workspaces.flatMap((workspace) => {
    const { dependencies, devDependencies } = lockfile.packages[workspace];
    return Object.keys({ ...dependencies, ...devDependencies });
  });
  return (
    Object.entries(installed.packages).every(isLocked) &&
    wanted.every((name) => `node_modules/${name}` in installed.packages)
  );
}

/**
 * Adds the address of each tarball. Our lockfile has none, so that it serves
 * any registry, and npm would spend half of an install on looking them up. It
 * still checks each tarball against its locked hash.
 */
export function withAddresses(lockfile, registry) {
  const packages = Object.entries(lockfile.packages).map(([path, entry]) => {
    if (!entry.integrity || entry.resolved) return [path, entry];
    // Only an alias has a `name` of its own.
    const name = entry.name ?? path.split("node_modules/").at(-1);
    const file = `${name.split("/").at(-1)}-${entry.version}.tgz`;
    const resolved = `${registry.replace(/\/$/, "")}/${name}/-/${file}`;
    return [path, { ...entry, resolved }];
  });
  return { ...lockfile, packages: Object.fromEntries(packages) };
}
