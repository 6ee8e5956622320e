import type { MutationOptions, Progress } from '@tidewell/core'
import { downloadChart, uploadChart } from '../endpoints.ts'

export type Direction = 'Download' | 'Upload'

export const DIRECTIONS: Direction[] = ['Download', 'Upload']
export const NOT_STARTED: Progress = { loaded: 0, total: undefined }

const chart = () => new Blob([new Uint8Array(16 * 1024 * 1024)])

export const transfer = (
  report: (progress: Progress) => void,
): MutationOptions<unknown, Direction> => ({
  request(direction) {
    report(NOT_STARTED)
    return direction === 'Upload'
      ? { ...uploadChart({ body: chart() }), onUploadProgress: report }
      : { ...downloadChart(), onDownloadProgress: report }
  },
})

export const megabytes = (bytes: number) => `${(bytes / 2 ** 20).toFixed(1)} MiB`
