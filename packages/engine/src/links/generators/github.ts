// How GitHub, an editor or an agent follows a link: as a path.
import { agentFileAt } from '../../files/agent-files.ts'
import type { FileTree } from '../../files/file-tree.ts'
import { GITHUB_ANCHORS } from '../../markdown/anchors.ts'
import { remember } from '../../util/memo.ts'
import { dirname, joinPath, selfAndAncestors } from '../../util/paths.ts'
import { fileOf, isRooted, type Layout } from '../site.ts'

/** `home` is the folder that is linted, at which a leading `/` may start as well as at the top. */
export function github(tree: FileTree, home: string): Layout {
  const starts = new Map<string, string[]>()
  /** An agent also follows a path from the project that it works in, or from the skill that it uses. */
  const startsOf = (from: string): string[] => {
    const skill = selfAndAncestors(dirname(from)).find((folder) => tree.hasFile(`${folder}/SKILL.md`))
    return [agentFileAt(from)?.project ?? [], skill ?? []].flat().filter((folder) => folder !== dirname(from))
  }
  return {
    content: ['.'],
    lookups(request) {
      const { from, path } = request
      const others = isRooted(request)
        ? home === '.'
          ? []
          : ['.']
        : remember(starts, from, () => startsOf(from))
      const files = [fileOf(request, home), ...others.map((folder) => joinPath(folder, `./${path}`))]
      return files.map((file) => ({ file, orFolder: true }))
    },
    anchors: GITHUB_ANCHORS,
  }
}
