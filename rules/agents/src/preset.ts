import type { Preset } from '@agency-lint/engine/rules'
import { agentPaths } from './find.ts'
import hookScript from './hook-script.ts'
import importExists from './import-exists.ts'
import pathGone from './path-gone.ts'
import pluginVersion from './plugin-version.ts'
import scriptExists from './script-exists.ts'
import subagentDescribed from './subagent-described.ts'

export const preset: Preset = {
  checks: [pathGone, scriptExists, importExists, hookScript, subagentDescribed, pluginVersion],
  territory: (repo) => ({
    places: [
      'every AGENTS.md, CLAUDE.md, GEMINI.md, .cursorrules and .windsurfrules',
      'the agent files in .agents, .claude, .claude-plugin, .codex, .cursor, .github and .kiro',
    ],
    known: agentPaths(repo),
  }),
}
