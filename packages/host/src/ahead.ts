// A second thread for a cold run. It surveys Markdown from the far end of the list, and nobody ever waits for it.
import { readFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import {
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  workerData,
  type MessagePort,
} from 'node:worker_threads'
import {
  Document,
  Reader,
  type FileInfo,
  type ParserName,
  type ReadAhead,
  type Snapshot,
} from '@agency-lint/engine'
import { build } from './build.ts'

interface Job {
  root: string
  files: Map<string, FileInfo>
  parser: ParserName
  port: MessagePort
}

/** With fewer documents than this, a run is over before a thread has started. */
const FEWEST_FILES = 300

export function startAhead(root: string, snapshot: Snapshot, parser: ParserName): ReadAhead | undefined {
  // A file with a stamp is not in git, and would have to be read here for its id.
  const known = [...snapshot.files].filter(
    ([path, info]) => path.endsWith('.md') && info.mode === 'file' && !('stamp' in info),
  )
  if (!build.launcher || known.length < FEWEST_FILES || availableParallelism() < 2) return undefined
  const { port1: received, port2: port } = new MessageChannel()
  const job: Job = { root, files: new Map(known), parser, port }
  // If it fails, the run does the work itself.
  new Worker(build.launcher, { workerData: job, transferList: [port] }).on('error', () => undefined).unref()

  const records = new Map<string, string>()
  return (key) => {
    while (!records.has(key)) {
      const record = receiveMessageOnPort(received)?.message as [string, string] | undefined
      if (!record) return undefined
      records.set(...record)
    }
    return JSON.parse(records.get(key) ?? '') as unknown
  }
}

/** The thread's side. It reads the disk whatever the snapshot is, since only content that has its listed id is passed on. */
export function work(): void {
  const { root, files, parser, port } = workerData as Job
  const reader = new Reader(parser, {
    get: () => undefined,
    set: (key, value) => port.postMessage([key, JSON.stringify(value)]),
  })
  for (const [path, info] of [...files].reverse())
    new Document(path, info, () => readFileSync(join(root, path)), reader).prepare()
}
