import { shareStructure } from '../../client/cache/structural-sharing.ts'
import type { Collector } from '../options.ts'

interface Progress {
  latest?: unknown
  /** What was last read, with which the next value shares its unchanged parts. */
  shown?: unknown
}

/** What a stream with no `collect` uses. */
export const LATEST: Collector<unknown> = {
  kind: 'latest',
  create: (): Progress => ({}),
  add: ({ shown }: Progress, { data }): Progress => ({ latest: data, shown }),
  read: (progress: Progress) =>
    (progress.latest = progress.shown = shareStructure(progress.shown, progress.latest)),
}
