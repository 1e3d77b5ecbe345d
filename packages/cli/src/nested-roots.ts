import {
  basename,
  CONFIG_FILES,
  dirname,
  isForeignFolder,
  someOf,
  type Repository,
} from '@agency-lint/engine'

/** A config further down makes a root of its own, whose rules a run from here would pass over in silence. */
export function noteOnNestedRoots({ paths, policy }: Repository): string[] {
  const configs = paths.filter(
    (path) =>
      path.includes('/agency-lint.') &&
      CONFIG_FILES.includes(basename(path)) &&
      !policy.ignores(path) &&
      !isForeignFolder(dirname(path)),
  )
  const [first] = configs
  return first === undefined
    ? []
    : [
        `Not used in this run: ${someOf(configs)}. Lint ${configs.length > 1 ? 'each such folder, as in' : 'that folder with'} \`agency-lint --root ${dirname(first)}\`. Add it to ignore here to stop checking it twice.`,
      ]
}
