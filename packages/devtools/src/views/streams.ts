import type { StreamLogEntry } from '../record/stream-log.ts'
import type { View } from '../ui/view.ts'
import { SECRET } from '../value/fields.ts'
import { preview } from '../value/preview.ts'
import type { Context } from './context.ts'
import { formatTime } from './format.ts'
import { STATUS_TONES } from './tones.ts'

export function streamsView({ streams, names, redactor }: Context): View<StreamLogEntry> {
  // An event is parsed only when it is first shown or searched. Most events of a fast stream never are.
  const read = new WeakMap<StreamLogEntry, { data: unknown; text: string }>()
  function contentOf(line: StreamLogEntry) {
    if (!read.has(line)) {
      const data = parse(line.text)
      const isSecret = typeof data === 'string' && redactor.isSecretField(line.event, data)
      const shown = isSecret ? SECRET : data
      const text = typeof shown === 'string' ? redactor.text(shown) : preview(shown, redactor, 200)
      read.set(line, { data: shown, text })
    }
    return read.get(line)!
  }
  const eventOf = (line: StreamLogEntry) => redactor.text(line.event)

  return {
    title: 'Streams',
    hint: 'The events of streams appear here as they arrive.',
    columns: [
      { title: 'Time', type: 'time', text: (line) => formatTime(line.at) },
      {
        title: 'Event',
        type: 'state',
        text: eventOf,
        tone: ({ status }) => status && STATUS_TONES[status],
      },
      { title: 'Stream', type: 'name', text: (line) => names.short(line.stream) },
      { title: 'Data', type: 'text', text: (line) => (line.status ? '' : contentOf(line).text) },
    ],
    clear: () => streams.clear(),
    count: () => streams.history.size,
    items: () => streams.history.toArray(),
    id: (line) => line,
    details: (line) => ({
      title: names.long(line.stream),
      facts: [
        [line.status ? 'Status' : 'Event', eventOf(line)],
        ['Time', formatTime(line.at)],
        ['Id', redactor.text(line.id)],
        ['Characters', line.status ? '' : lengthOf(line)],
      ],
      values: { Data: line.status ? undefined : contentOf(line).data },
    }),
  }
}

function parse(text: string): unknown {
  try {
    return /^\s*[[{]/.test(text) ? JSON.parse(text) : text
  } catch {
    return text
  }
}

function lengthOf({ text, length }: StreamLogEntry): string {
  const [kept, whole] = [text.length, length].map((count) => count.toLocaleString('en'))
  return text.length < length ? `${whole}, of which the first ${kept} are kept` : whole!
}
