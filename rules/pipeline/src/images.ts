// Finds the container images that deployment files use.
import { basename, Fields, isWithin, linesOf, type Line, type Value } from '@agency-lint/engine/rules'
import type { Scan } from './deployment-files.ts'
import { isYaml, memberOf, yamlDocuments } from './yaml.ts'

type ImageScan = Scan<{ image: string }>

/** How to find the images in a file of that name, if it has any. */
export function imageScanFor(path: string): ImageScan | undefined {
  if (isYaml(path) && isWithin(path, '.github/workflows')) return IN_WORKFLOW
  if (isYaml(path) && basename(path).includes('compose')) return IN_COMPOSE
  return basename(path).includes('Dockerfile') ? IN_DOCKERFILE : undefined
}

const IN_DOCKERFILE: ImageScan = {
  name: 'pipeline/dockerfile-images',
  from(text) {
    const stages = new Set<string>()
    return instructionsOf(text).flatMap(({ text: instruction, start, end }) => {
      const words = instruction.split(/\s+/).filter((word) => word !== '' && !word.startsWith('--'))
      const [keyword = '', image, , stage] = words
      if (keyword.toUpperCase() !== 'FROM' || image === undefined) return []
      const isStage = stages.has(image.toLowerCase())
      if (stage !== undefined) stages.add(stage.toLowerCase())
      return isStage ? [] : { image, start, end }
    })
  },
}

/** Continued lines are joined, and comments and here-documents left out, since a script may say `from` too. */
function instructionsOf(text: string): Line[] {
  const instructions: Line[] = []
  const terminators: string[] = []
  let open: Line | undefined
  for (const line of linesOf(text)) {
    const content = line.text.trim()
    if (!open && terminators.length > 0) {
      if (content === terminators[0]) terminators.shift()
    } else if (content !== '' && !content.startsWith('#')) {
      const instruction = open ?? { ...line, text: '' }
      if (!open) instructions.push(instruction)
      instruction.text += ` ${content.replace(/\\$/, '')}`
      open = content.endsWith('\\') ? instruction : undefined
      for (const [, word = ''] of content.matchAll(/(?<![<\d])<<-?["']?([A-Za-z_]\w*)/g))
        terminators.push(word)
    }
  }
  return instructions
}

const inYaml = (name: string, imagesOf: (root: Value) => (Value | undefined)[]): ImageScan => ({
  name,
  from: (text) =>
    yamlDocuments(text).flatMap(({ root, offset }) =>
      imagesOf(root).flatMap((value) =>
        value?.type === 'scalar' && value.text !== ''
          ? { image: value.text, start: offset + value.start, end: offset + value.end }
          : [],
      ),
    ),
})

const valuesUnder = (mapping: Value, key: string): Value[] =>
  new Fields(memberOf(mapping, key)).all.map(({ value }) => value)

const IN_COMPOSE = inYaml('pipeline/compose-images', (root) =>
  valuesUnder(root, 'services')
    .filter((service) => !memberOf(service, 'build'))
    .map((service) => memberOf(service, 'image')),
)

const IN_WORKFLOW = inYaml('pipeline/workflow-images', (root) =>
  valuesUnder(root, 'jobs')
    .flatMap((job) => [memberOf(job, 'container'), ...valuesUnder(job, 'services')])
    .map((container) => memberOf(container, 'image') ?? container),
)
