// Which key would join two nodes, and when that is true. No edge that this names breaks another check.
import { quote, type Node } from '@agency-lint/engine/rules'
import { isFilled } from './own-edges.ts'

/** `reader` is the file that the message is about. */
export function edgeAdvice(source: Node, target: Node, reader: string | undefined): string {
  const add = (named: Node, key: string, { main }: Node): string =>
    `add ${quote(named.names[0] ?? '')} to ${key}${main?.path === reader ? '' : ` in ${main?.path ?? ''}`}`

  switch (`${source.kind.name} to ${target.kind.name}`) {
    case 'task to prompt':
      // A prompt that names its task may be used by no other.
      return target.entries.some((entry) => isFilled(entry, 'prompt_relates_to_task'))
        ? `if this task spawned it, ${add(target, 'task_spawns_prompts', source)}`
        : `if this task runs it, ${add(target, 'task_uses_prompts', source)}, and if it spawned it, to task_spawns_prompts`
    case 'task to research':
      return `if this task spawned it, ${add(target, 'task_spawns_research', source)}`
    case 'prompt to task':
      // The task's side is enough. The prompt's alone would be one-sided.
      return `if that task runs this prompt, ${add(source, 'task_uses_prompts', target)}, and if it spawned it, to task_spawns_prompts`
    case 'prompt to research':
      return `if this prompt came out of it, ${add(target, 'prompt_spawned_from_research', source)}`
    default:
      return `if this research ran it, ${add(target, 'research_executes_prompt', source)}`
  }
}
