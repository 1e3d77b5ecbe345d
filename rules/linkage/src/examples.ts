// Small repositories for the checks' pages.

/** A config that declares the kind `rfc`, with further lines of its declaration. */
export const rfcConfig = (...lines: string[]): Record<string, string> => ({
  'agency-lint.yaml': ['kinds:', '  rfc:', '    files: rfcs/*.md', '    id: number']
    .concat(
      lines.map((line) => `    ${line}`),
      '',
    )
    .join('\n'),
})

/** A document that is nothing but these lines of frontmatter. */
export const frontmatter = (...lines: string[]): string => ['---', ...lines, '---', ''].join('\n')

/** The main document of `tasks/<folder>`. */
export const task = (folder: string, ...lines: string[]): Record<string, string> => ({
  [`tasks/${folder}/task.md`]: frontmatter(...lines),
})

/** The main document of `prompts/<folder>`. */
export const prompt = (folder: string, ...lines: string[]): Record<string, string> => ({
  [`prompts/${folder}/prompt.md`]: frontmatter(...lines),
})
