import { defineCheck, joinPath, unique } from '@agency-lint/engine/rules'
import { manifest, WORKSPACES } from './examples.ts'
import { layoutOf } from './layout.ts'
import { packageOf } from './packages.ts'
import { MANIFEST } from './records.ts'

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
  each({ repo }) {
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
  },
  judge: ({ path, files, owner }, { repo }) =>
    files
      .filter((file) => !repo.hasFile(joinPath(path, file)))
      .map((file) => ({ message: `${file} is missing, and ${owner} needs one; add it`, subject: file })),
})
