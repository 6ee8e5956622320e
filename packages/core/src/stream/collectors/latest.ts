import { shareStructure } from '../../client/cache/structural-sharing.ts'
import type { Collector } from '../options.ts'

interface Progress {
  latest?: unknown
  /** The value that was last published. The next one reuses its unchanged parts. */
  shown?: unknown
}

/** The collector of a stream with no `collect`: it keeps the latest event's data. */
export const LATEST: Collector<unknown> = {
  kind: 'latest',
  create: (): Progress => ({}),
  add: ({ shown }: Progress, { data }): Progress => ({ latest: data, shown }),
  read: (progress: Progress) =>
    (progress.latest = progress.shown = shareStructure(progress.shown, progress.latest)),
}
