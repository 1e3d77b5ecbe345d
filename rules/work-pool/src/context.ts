import { defineCheck, joinPath, unique, type Repository } from '@agency-lint/engine/rules'
import { manifest, WORKSPACES } from './examples.ts'
import { layoutOf } from './layout.ts'
import { packageOf } from './packages.ts'
import { MANIFEST } from './records.ts'

/** The root, and each package's folder, with the files that belong there. */
export function contextFolders(
  repo: Repository,
): { path: string; files: readonly string[]; owner: string }[] {
  const { root, rootFiles, contexts, contextFiles } = layoutOf(repo)
  const names = unique(repo.entries(MANIFEST).flatMap((entry) => packageOf(entry) ?? []))
  return [
    { path: root, files: rootFiles, owner: 'the work pool' },
    ...names.map((name) => ({
      path: joinPath(contexts, name),
      files: contextFiles,
      owner: `the package ${name}`,
    })),
  ]
}

export default defineCheck({
  code: 'POOL.CONTEXT',
  name: 'work-pool/context',
  tier: 'strict',
  docs: {
    summary: "Every package has its context files, and the root has the method's own.",
    details: "An agent reads these in place of the package's source. Which they are depends on the layout.",
    example: {
      given: {
        'agency-lint.yaml': 'extends: [work-pool]\nsettings:\n  work-pool: { layout: trailside }\n',
        ...WORKSPACES,
        ...manifest('kiosk'),
        'data/packages/kiosk/inner-context.md': '# Kiosk\n',
      },
      failing: {},
      passing: { 'data/packages/kiosk/io-schema.md': '# What the kiosk takes and gives\n' },
    },
  },
  each: ({ repo }) => contextFolders(repo),
  judge: ({ path, files, owner }, { repo }) =>
    files
      .filter((file) => !repo.hasFile(joinPath(path, file)))
      .map((file) => ({ message: `${file} is missing, and ${owner} needs one; add it`, subject: file })),
})
