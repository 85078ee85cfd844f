import type { Dependency, Manifest } from '../manifest/manifest.js';
import { compareVersions } from '../manifest/version.js';
import { servesUpTo, systemPackageOf } from './stand-ins.js';
import type { Addon } from './store.js';

type Find = (id: string) => Addon | undefined;

export function meets(offered: Manifest, { version, writtenFor }: Dependency): boolean {
  if (version && compareVersions(servesUpTo(offered), version) < 0) return false;
  return !writtenFor || !offered.compatibleFrom || compareVersions(writtenFor, offered.compatibleFrom) >= 0;
}

/** Says that `offered`, which is the best there is, does not meet a dependency. */
export function describeUnmet(needy: Manifest, dependency: Dependency, offered?: Manifest): string {
  const { id, version } = dependency;
  const needs = `${needy.name} needs ${id}${version ? ` ${version}` : ''}`;
  if (offered) return `${needs}, and version ${offered.version} will not do`;
  const systemPackage = systemPackageOf(id);
  if (systemPackage) return `${needs}, which comes from the system: install the package ${systemPackage}`;
  return `${needs}, which is not installed`;
}

/** All that `start` imports, directly or not, as far as `follow` gives it. Add-ons may import each other. */
export function reachableFrom(
  start: Addon[],
  follow: (dependency: Dependency) => Addon | undefined,
): Addon[] {
  const reached = new Map(start.map((addon) => [addon.id, addon]));
  for (const { manifest } of reached.values()) {
    for (const dependency of manifest.dependencies) {
      const addon = !reached.has(dependency.id) && follow(dependency);
      if (addon) reached.set(addon.id, addon);
    }
  }
  return [...reached.values()];
}

/** The add-on, and what it cannot do without. */
export const withRequired = (addon: Addon, find: Find): Addon[] =>
  reachableFrom([addon], ({ id, optional }) => (optional ? undefined : find(id)));

/** The first thing that an add-on lacks. */
export function whatIsMissing(addon: Addon, find: Find): string | undefined {
  for (const { manifest } of withRequired(addon, find)) {
    for (const dependency of manifest.dependencies.filter(({ optional }) => !optional)) {
      const found = find(dependency.id);
      if (!found || !meets(found.manifest, dependency))
        return describeUnmet(manifest, dependency, found?.manifest);
      if (!found.enabled) return `${manifest.name} needs ${found.manifest.name}, which is disabled`;
    }
  }
  return undefined;
}

/** Those that cannot do without it. */
export const dependantsOf = (id: string, all: readonly Addon[]): Addon[] =>
  all.filter(
    (addon) =>
      addon.id !== id && addon.manifest.dependencies.some((needed) => needed.id === id && !needed.optional),
  );

/** Those that were installed for others, and that no other imports any longer. */
export function orphansAmong(all: readonly Addon[]): Addon[] {
  const chosen = all.filter((addon) => !addon.asDependency);
  const kept = new Set(reachableFrom(chosen, ({ id }) => all.find((addon) => addon.id === id)));
  return all.filter((addon) => !kept.has(addon));
}
