import type { Outbox, QueuedWrite } from '@tidewell/core/offline'
import type { Tone, View } from '../ui/view.ts'
import type { Context } from './context.ts'
import { errorValue, formatAge, formatCount, formatTime } from './format.ts'

const TONES: Record<QueuedWrite['status'], Tone> = {
  queued: 'warning',
  sending: 'busy',
  unreadable: 'bad',
}

export function outboxView({ names, redactor }: Context, outbox: Outbox): View<QueuedWrite> {
  const nameOf = ({ id, method, url }: QueuedWrite) => redactor.text(url ? `${method} ${url}` : id)
  const inputOf = ({ input, url }: QueuedWrite) =>
    names.hideIfSecret({ url, key: undefined }, input)
  return {
    title: 'Outbox',
    hint: 'No write is waiting in the outbox.',
    columns: [
      {
        title: 'Status',
        type: 'state',
        text: (write) => write.status,
        tone: (write) => TONES[write.status],
      },
      { title: 'Write', type: 'name', text: nameOf },
      { title: 'Last error', type: 'label', text: ({ error }) => error?.kind ?? '' },
      {
        title: 'Age',
        type: 'number',
        text: ({ queuedAt }) => (queuedAt ? formatAge(Date.now() - queuedAt) : ''),
      },
      { title: 'Failures', type: 'number', text: (write) => formatCount(write.failureCount) },
    ],
    count: () => outbox.writes.get().length,
    items: () => outbox.writes.get(),
    id: (write) => write.id,
    details: (write) => ({
      title: nameOf(write),
      actions: [{ label: 'Retry the queue', run: () => outbox.retry() }],
      facts: [
        ['Status', write.status],
        ['Queued', write.queuedAt ? formatTime(write.queuedAt) : ''],
        ['Failures', formatCount(write.failureCount)],
      ],
      values: { Error: errorValue(write.error), Input: inputOf(write) },
    }),
  }
}
