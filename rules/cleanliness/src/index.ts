import type { Check } from '@agency-lint/engine/rules'
import strayScripts from './stray-scripts.ts'
import workspaceScripts from './workspace-scripts.ts'

export { settings } from './scripts.ts'

export const agency: Check[] = [workspaceScripts, strayScripts]
