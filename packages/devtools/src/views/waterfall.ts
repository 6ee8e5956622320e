import type { RecordedRequest } from '../record/request.ts'
import { h } from '../ui/dom.ts'
import { STATUS_TONES } from './tones.ts'

/** A gap with no request under way is drawn no longer than this share of the busy time. */
const GAP_SHARE = 0.06
/** The space at each end, in percent of the width, so that a mark there is not cut off. */
const MARGIN = 3

/** Returns a function that draws one request, on a time scale that fits the visible requests. */
export function waterfall(inSight: readonly RecordedRequest[]) {
  const now = Date.now()
  const place = scaleFor(inSight, now)

  function mark(classes: string, start: number, end?: number): HTMLElement {
    const element = h('i', { class: classes })
    element.style.left = `${place(start)}%`
    if (end !== undefined) element.style.width = `${place(end) - place(start)}%`
    return element
  }

  return (request: RecordedRequest): HTMLElement[] => {
    const { kind, status, startedAt } = request
    const outcome = `${status === 'queued' ? '' : status} ${STATUS_TONES[status]}`
    const spans = request.spans(now)
    if (!spans.length) return [mark(outcome, startedAt)]
    return spans.map(({ type, start, end, error }) => {
      const classes = type !== 'attempt' ? `${type} warning` : `${kind} ${error ? 'bad' : outcome}`
      return mark(classes, start, end)
    })
  }
}

/**
 * Maps a time to a percentage. On a linear scale, requests that are minutes apart would be slivers,
 * so the gaps in which none is in flight are shortened. A stream or a queued write may last for
 * hours, and counts only by its two ends.
 */
function scaleFor(requests: readonly RecordedRequest[], now: number): (time: number) => number {
  const intervals = requests
    .flatMap(({ kind, status, startedAt: start, endedAt: end = now }) =>
      kind === 'stream' || status === 'queued'
        ? [start, end].map((at) => ({ start: at, end: at }))
        : [{ start, end }],
    )
    .sort((a, b) => a.start - b.start)
  const first = intervals[0]?.start ?? now
  const gaps: { start: number; length: number }[] = []
  let last = first
  for (const { start, end } of intervals) {
    if (start > last) gaps.push({ start: last, length: start - last })
    last = Math.max(last, end)
  }
  const busy = gaps.reduce((rest, { length }) => rest - length, last - first)
  const longestGap = busy ? busy * GAP_SHARE : Infinity

  function elapsed(time: number): number {
    const bounded = clamp(time, first, last)
    return gaps.reduce((total, { start, length }) => {
      const dropped = Math.max(length - longestGap, 0)
      return total - dropped * clamp((bounded - start) / length, 0, 1)
    }, bounded - first)
  }
  const whole = elapsed(last) || 1
  return (time) => MARGIN + ((100 - 2 * MARGIN) * elapsed(time)) / whole
}

function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most)
}
