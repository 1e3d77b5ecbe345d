// Small files in the `docs` layout, for the examples of the checks. A row is given as its cells: `a | b`.
import type { ExampleFiles } from '@agency-lint/engine/rules'

const table =
  (path: string, header: string) =>
  (...rows: string[]): ExampleFiles => ({
    [path]: [header, header.replace(/[\w-]+/g, '---'), ...rows].map((row) => `| ${row} |\n`).join(''),
  })

const ITEM_COLUMNS = 'workId | type | title | status | packages | findings'
const FINDING_COLUMNS = 'id | title | priority | aspect | status | bucket-ref | category'

export const items = table('docs/work-pool.md', ITEM_COLUMNS)
export const archivedItems = table('docs/archive/work-pool-archive.md', ITEM_COLUMNS)
export const findings = table('docs/issues.md', FINDING_COLUMNS)
export const archivedFindings = table('docs/archive/issues-archive.md', FINDING_COLUMNS)
export const map = table('docs/dependency.md', 'package | layer | dependency')

export const PLAN_NAME = '1-night-boats-root-spec-plan-260301-0900.md'

export const plan = (status: string, body = '', path = `docs/plan/${PLAN_NAME}`): ExampleFiles => ({
  [path]: `---\ntype: plan\nworkId: 1\nstatus: ${status}\n---\n${body}`,
})

export const WORKSPACES: ExampleFiles = { 'package.json': '{ "workspaces": ["packages/*"] }\n' }

export const manifest = (name: string, dependency?: string): ExampleFiles => ({
  [`packages/${name}/package.json`]: `{ "name": "@quay/${name}"${dependency ? `, "dependencies": { "${dependency}": "*" }` : ''} }\n`,
})
