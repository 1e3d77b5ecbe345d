import type { ConfigFile, LoadedPreset, Repository } from '@agency-lint/engine'
import type { RemarkHost } from './remark.ts'

/** The code that a config names under `plugins` and `remark`. What runs it is loaded only if there is any. */
export class Plugins {
  readonly #root: string
  #remark: RemarkHost | undefined

  constructor(root: string) {
    this.#root = root
  }

  async load(file: ConfigFile): Promise<LoadedPreset[]> {
    const { plugins = [], remark = [] } = file.config
    const own = plugins.length > 0 ? await (await import('./load.ts')).loadPresets(file, this.#root) : []
    if (remark.length > 0) this.#remark = await (await import('./remark.ts')).loadRemark(file, this.#root)
    return this.#remark ? [...own, { name: 'remark', preset: { checks: this.#remark.checks } }] : own
  }

  /** Does what cannot be done inside a check, which is synchronous. */
  async prepare(repo: Repository): Promise<void> {
    await this.#remark?.prepare(repo)
  }
}
