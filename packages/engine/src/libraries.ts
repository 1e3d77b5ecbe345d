// Libraries that take tens of milliseconds to load. A run answered from the cache needs none of them,
// and checks are synchronous, so each is required on first use.
/* eslint-disable @typescript-eslint/no-require-imports */
import { attempt } from './errors.ts'
import { once } from './util/memo.ts'

export const yaml = once(() => require('yaml') as typeof import('yaml'))
export const jsonc = once(() => require('jsonc-parser') as typeof import('jsonc-parser'))
export const gitignore = once(() => require('ignore') as typeof import('ignore'))
export const toml = once(() => require('smol-toml') as typeof import('smol-toml'))
export const slugger = once(() => require('github-slugger') as typeof import('github-slugger'))
export const htmlparser = once(() => require('htmlparser2') as typeof import('htmlparser2'))
export const babel = once(() => require('@babel/parser') as typeof import('@babel/parser'))
export const remarkMdx = once(() => (require('remark-mdx') as typeof import('remark-mdx')).default)
export const ajv07 = once(() => require('ajv') as typeof import('ajv'))
export const ajv2020 = once(() => require('ajv/dist/2020.js') as typeof import('ajv/dist/2020.js'))
export const ajvFormats = once(() => require('ajv-formats') as import('ajv-formats').FormatsPlugin)

export const remark = once(() => ({
  unified: (require('unified') as typeof import('unified')).unified,
  parse: (require('remark-parse') as typeof import('remark-parse')).default,
  frontmatter: (require('remark-frontmatter') as typeof import('remark-frontmatter')).default,
  gfm: (require('remark-gfm') as typeof import('remark-gfm')).default,
}))

/** Optional and native: absent after `--omit=optional`, and on systems that it has no binary for. */
export const satteri = once(() => attempt(() => require('satteri') as typeof import('satteri')))

/** The build compiles the presets' schemas into dist/validators/, beside the bundle. */
export const precompiled = (fingerprint: string): import('ajv').ValidateFunction | undefined =>
  attempt(
    () => require(['.', 'validators', `${fingerprint}.cjs`].join('/')) as import('ajv').ValidateFunction,
  )
