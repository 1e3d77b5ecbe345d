const IMPORT = /^import\s+([^'"]+?)\s*from\s*['"]([^'"]+)['"]/gm

/**
 * Matches a page that shows another page, or an imported component that wraps nothing and so may write headings.
 * `known` matches the modules whose components write none.
 */
export const importsContent = (known: RegExp): Pick<RegExp, 'test'> => ({
  test: (text) =>
    [...text.matchAll(IMPORT)].some(([, names = '', module = '']) => {
      const components = known.test(module) ? [] : (names.match(/\b[A-Z]\w*/g) ?? [])
      // A table of options is wrapped to give its rows ids.
      const writes = (name: string): boolean => /table/i.test(name) || !text.includes(`</${name}>`)
      return /\.mdx?$/.test(module) || components.some((name) => text.includes(`<${name}`) && writes(name))
    }),
})
