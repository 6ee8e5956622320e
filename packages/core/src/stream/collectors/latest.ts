import { shareStructure } from '../../client/cache/structural-sharing.ts'
import type { Collector } from '../options.ts'

interface LatestState {
  latest?: unknown
  /** The value that was last published. The next one reuses its unchanged parts. */
  shown?: unknown
}

/** The collector of a stream with no `collect`: it keeps the latest event's data. */
export const LATEST: Collector<unknown> = {
  kind: 'latest',
  create: (): LatestState => ({}),
  add: ({ shown }: LatestState, { data }): LatestState => ({ latest: data, shown }),
  read: (progress: LatestState) =>
    (progress.latest = progress.shown = shareStructure(progress.shown, progress.latest)),
}
