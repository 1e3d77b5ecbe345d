import type { Check } from '@agency-lint/engine/rules'

export { AGENTS_FILE, generatedBlock } from './agency/block.ts'

export const agency: Check[] = []
