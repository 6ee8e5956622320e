import { inspect } from '@tidewell/core'
import type { RecordedRequest } from '../record/request.ts'
import type { Column, Details, View } from '../ui/view.ts'
import type { Context } from './context.ts'
import { errorValue, formatCount, formatDuration, formatTime } from './format.ts'
import { STATUS_TONES } from './tones.ts'
import { waterfall } from './waterfall.ts'

const PHASES = { queued: 'Queued', attempt: 'Attempt', backoff: 'Backoff' }

const STATUS: Column<RecordedRequest> = {
  title: 'Status',
  type: 'state',
  text: statusOf,
  tone: (request) => (isRetrying(request) ? 'warning' : STATUS_TONES[request.status]),
}

export function requestsView(context: Context): View<RecordedRequest> {
  const { client, requests, names } = context
  return {
    title: 'Requests',
    hint: 'Requests appear here as they are sent.',
    columns: [
      STATUS,
      { title: 'Request', type: 'name', text: (request) => names.short(request) },
      { title: 'Kind', type: 'label', text: kindOf },
      { title: 'Time', type: 'number', text: durationOf },
      { title: 'Waterfall', type: 'chart', text: startOf, draw: waterfall },
    ],
    clear: () => requests.clear(),
    count: () => requests.history.size,
    items() {
      requests.reconcile((signature) => inspect(client, { signature })[0], Date.now())
      return requests.history.toArray()
    },
    id: (request) => request,
    details: (request) => requestDetails(context, request),
  }
}

export function writesView(context: Context): View<RecordedRequest> {
  const { requests, names } = context
  return {
    title: 'Writes',
    hint: 'No write is queued or on its way.',
    columns: [
      STATUS,
      { title: 'Write', type: 'name', text: (write) => names.short(write) },
      { title: 'Patches', type: 'label', text: (write) => patchesOf(context, write) },
      { title: 'Time', type: 'number', text: durationOf },
      { title: 'Retries', type: 'number', text: (write) => formatCount(write.retries) },
    ],
    count: () => requests.writes.size,
    items: () => [...requests.writes.values()],
    id: (write) => write,
    details: (write) => requestDetails(context, write),
  }
}

function isRetrying({ status, retries }: RecordedRequest): boolean {
  return status === 'pending' && retries > 0
}

function statusOf(request: RecordedRequest): string {
  if (request.status === 'hit') return 'cache hit'
  return isRetrying(request) ? 'retrying' : request.status
}

function kindOf({ kind, status, count, retries }: RecordedRequest): string {
  const notes: string[] = [kind]
  if (status === 'hit' && count > 1) notes.push(`${formatCount(count)} hits`)
  if (kind === 'stream' && count) notes.push(`${formatCount(count)} event${count > 1 ? 's' : ''}`)
  if (retries) notes.push(retries > 1 ? `${formatCount(retries)} retries` : '1 retry')
  return notes.join(' · ')
}

function startOf({ startedAt }: RecordedRequest): string {
  return formatTime(startedAt)
}

function durationOf({ status, startedAt, endedAt = Date.now() }: RecordedRequest): string {
  return status === 'hit' ? '' : formatDuration(Math.max(endedAt - startedAt, 0))
}

function patchesOf({ client, names }: Context, { patches }: RecordedRequest): string {
  return names.list(patches.flatMap((signature) => inspect(client, { signature })))
}

function requestDetails(context: Context, request: RecordedRequest): Details {
  const { names, redactor } = context
  const phases = request.spans(Date.now()).map(({ type, start, end, error }) => {
    const reason = error ? `, ${redactor.text(error.message)}` : ''
    return [PHASES[type], formatDuration(end - start) + reason] as const
  })
  return {
    title: names.long(request),
    facts: [
      ['Status', statusOf(request)],
      ['Kind', kindOf(request)],
      ['Started', startOf(request)],
      ['Time', durationOf(request)],
      ['Patches', patchesOf(context, request)],
      ...(phases.length > 1 ? phases : []),
    ],
    values: { Error: errorValue(request.error) },
  }
}
