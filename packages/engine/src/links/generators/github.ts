// How GitHub, an editor or an agent follows a link: as a path.
import { agentFileAt } from '../../files/agent-files.ts'
import type { FileTree } from '../../files/file-tree.ts'
import { GITHUB_ANCHORS } from '../../markdown/anchors.ts'
import { remember } from '../../util/memo.ts'
import { dirname, joinPath, selfAndAncestors } from '../../util/paths.ts'
import { fileOf, isRooted, type Layout, type Request } from '../site.ts'

/** All that is in an agent's dot folder is read from the project that holds it. */
const TOOL_FOLDER = /^((?:[^/]+\/)*?)\.(?:agents?|ai|claude|codex|cursor|gemini|kiro|specify|windsurf)\//

/** `home` is the folder that is linted, at which a leading `/` may start as well as at the top. */
export function github(tree: FileTree, home: string): Layout {
  const known = new Map<string, { project?: string; skill?: string }>()

  /** An agent also follows a path from the project that it works in, and one such as `references/a.md` from its skill. */
  function otherStarts(request: Request): (string | undefined)[] {
    const { from, path } = request
    if (isRooted(request)) return home === '.' ? [] : ['.']
    const { project, skill } = remember(known, from, () => ({
      project: agentFileAt(from)?.project ?? TOOL_FOLDER.exec(from)?.[1]?.concat('.'),
      skill: selfAndAncestors(dirname(from)).find((folder) => tree.hasFile(`${folder}/SKILL.md`)),
    }))
    return [project, /^[^.].*\//.test(path) ? skill : undefined]
  }

  return {
    content: ['.'],
    lookups(request) {
      const own = { file: fileOf(request, home), orFolder: true }
      // Nearly every link ends here.
      if (tree.has(own.file)) return [own]
      const others = otherStarts(request).flatMap((folder) =>
        folder ? joinPath(folder, `./${request.path}`) : [],
      )
      return [own, ...others.map((file) => ({ file, orFolder: true }))]
    },
    anchors: GITHUB_ANCHORS,
  }
}
