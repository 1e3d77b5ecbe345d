import { existsSync } from 'node:fs'
import { join } from 'node:path'
import {
  CONFIG_FILES,
  lint,
  messageOf,
  overlay,
  type FileContents,
  type Finding,
  type Repository,
} from '@agency-lint/engine'
import { openProject } from '@agency-lint/host'
import { onEveryChange, type Place, type Variables } from '@agency-lint/sources'

/** The files as the editor shows them, judged. */
export interface View {
  /** Absent if the project cannot be opened at all. */
  repo: Repository | undefined
  findings: readonly Finding[]
  /** Why a lint run would exit 2. */
  failure: string | undefined
}

export interface Host {
  variables: Variables
  /** Asked at each reload, as the editor's folders come and go. */
  runsPlugins(): boolean
  onChange(): void
}

/** One root: its files on disk, and the editor's buffers over them. */
export class Workspace {
  readonly place: Place
  readonly #host: Host
  readonly #buffers = new Map<string, string>()
  #saved: Omit<View, 'findings'> = { repo: undefined, failure: undefined }
  #lastValidConfig: FileContents | undefined
  /** What the next view has to wait for. */
  #loading: Promise<void> = Promise.resolve()
  #view: View | undefined

  constructor(place: Place, host: Host) {
    this.place = place
    this.#host = host
    // Not every editor reports changes on disk, and none reports a commit.
    const watching = onEveryChange(place, () => this.reload())
    // Where the system has no watches left, saves and the editor's own reports still reload.
    watching.catch(() => this.reload())
    void this.reload()
  }

  get hasBuffers(): boolean {
    return this.#buffers.size > 0
  }

  buffer(path: string): string | undefined {
    return this.#buffers.get(path)
  }

  /** `undefined` when the buffer is closed. */
  setBuffer(path: string, text: string | undefined): void {
    if (text === undefined) this.#buffers.delete(path)
    else this.#buffers.set(path, text)
    if (CONFIG_FILES.includes(path)) void this.reload()
    this.#changed()
  }

  reload(): Promise<void> {
    const loading: Promise<void> = this.#loading.then(async () => {
      // Of a burst of requests, only the last has anything new to read.
      if (this.#loading !== loading) return
      this.#saved = await this.#open()
      this.#changed()
    })
    return (this.#loading = loading)
  }

  async view(): Promise<View> {
    for (let awaited; awaited !== this.#loading;) await (awaited = this.#loading)
    return (this.#view ??= this.#judge())
  }

  #changed(): void {
    this.#view = undefined
    this.#host.onChange()
  }

  async #open(): Promise<Omit<View, 'findings'>> {
    const open = async (buffers: FileContents): Promise<Repository> => {
      const skipsPlugins = !this.#host.runsPlugins()
      const project = await openProject(this.place, this.#host.variables, { buffers, skipsPlugins })
      // So that a keystroke has only its own file to judge, and the next commit finds the others parsed.
      lint(project.repo)
      project.saveCache()
      return project.repo
    }
    try {
      const repo = await open(
        Object.fromEntries([...this.#buffers].filter(([path]) => CONFIG_FILES.includes(path))),
      )
      this.#lastValidConfig = Object.fromEntries(
        CONFIG_FILES.map((path) => [path, repo.document(path)?.text ?? null]),
      )
      return { repo, failure: undefined }
    } catch (error) {
      // A config is broken most of the time that it is being edited, so the last valid one stays in force.
      const repo = this.#lastValidConfig && (await open(this.#lastValidConfig).catch(() => undefined))
      return { repo, failure: messageOf(error) }
    }
  }

  #judge(): View {
    const { repo: saved, failure } = this.#saved
    if (!saved) return { repo: undefined, findings: [], failure }
    // A file that is on disk and yet not in the snapshot is one that git ignores.
    const counts = (path: string): boolean =>
      saved.document(path) !== undefined || !existsSync(join(this.place.root, path))
    const edited = [...this.#buffers].filter(
      ([path, text]) => counts(path) && saved.document(path)?.verbatim(0) !== text,
    )
    const repo = saved.withSnapshot(overlay(saved.snapshot, Object.fromEntries(edited)))
    try {
      return { repo, findings: lint(repo).findings, failure }
    } catch (error) {
      return { repo, findings: [], failure: messageOf(error) }
    }
  }
}
