import type { KindConfig } from '../config/kind-config.ts'
import type { FileTree } from '../files/file-tree.ts'
import type { Declarations } from '../model/kind.ts'
import type { Repository } from '../model/repository.ts'
import type { Check } from './check.ts'
import type { CommandListing } from './command.ts'
import type { Conventions } from './conventions.ts'
import type { Configurable, OptionSpecs, OptionValues } from './options.ts'
import type { Report } from './report.ts'

/** A way of governing a repository: declarations for the general mechanisms, and the checks that are its own. */
export interface Preset {
  checks: readonly Check[]
  /** Kinds in the shape of the config's, which wins where it has one of the same name. */
  kinds?: Readonly<Record<string, KindConfig>>
  /** What a config may give under `settings.<name>`. */
  settings?: readonly Configurable[]
  /** Globs of files that are copies of others and may not be edited, so that their links are not judged. */
  copies?: readonly string[]
  reports?: readonly Report[]
  /** Asked once for each revision. It may read files, but not the entries that it is about to declare. */
  declare?(repo: Repository): Declarations
  /** Files outside the repository that its settings name, spelt as they are there. A path may hold `*`. */
  outside?(
    optionsOf: <Specs extends OptionSpecs>(owner: Configurable<Specs>) => OptionValues<Specs>,
  ): readonly string[]
  /** Where it looks, so that a run can say when it finds nothing there, or passes over a file. */
  territory?(repo: Repository): Territory
  /** For a flag that defers errors: what plans the repair of a finding, if anything does. */
  plannedRepair?(finding: { path: string; code: string }, repo: Repository): string | undefined
}

export interface Territory {
  /** In a user's words: paths, in which `*` stands for a name. */
  places: readonly string[]
  /** The files that it reads there. */
  known: readonly string[]
  /** The files that were probably written for it, whether or not it knows them. */
  nearby?: readonly string[]
  /** What it found and cannot read, in sentences. They are said also where the preset was only detected. */
  unread?: readonly string[]
}

/** The least that a preset needs in a repository that has it on. A file that exists is kept as it is. */
export type Starter = (repo: Repository) => {
  files: Readonly<Record<string, string>>
  /** One sentence on how to go on. */
  next: string
}

/** A preset that is on. */
export interface LoadedPreset {
  name: string
  preset: Preset
  /** What its user should know, and that stops no run. */
  notes?: readonly string[]
}

/** A preset before it is loaded. One that is off costs no more than this. */
export interface PresetListing {
  name: string
  description: string
  /** On in every repository, and not named in `extends`. */
  always?: boolean
  /** Switches it on unless `extends` replaces detection. `on` has the presets detected before it. */
  detect?(tree: FileTree, on: readonly string[]): boolean
  /** Globs by which a folder outside git is recognised as a root. */
  rootMarks?: readonly string[]
  /** The advisory codes that `init` puts on `ratchet`. */
  ratchet?: readonly string[]
  /** Flags of a lint. One either wakes the checks that name it as `optIn`, or defers errors to `plannedRepair`. */
  flags?: readonly { name: string; description: string; effect: 'opt-in' | 'defer' }[]
  commands?: readonly CommandListing[]
  load(): Promise<Preset>
  loadStarter?(): Promise<Starter>
  loadConventions?(): Promise<Conventions>
}
