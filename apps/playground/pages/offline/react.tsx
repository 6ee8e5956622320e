import { useMutation, useQuery } from '@tidewell/react'
import { useSyncExternalStore } from 'react'
import { logbookQuery, unsent, writeNote } from './api.ts'

const onQueue = (listener: () => void) => unsent.listen(listener)

export default function Offline() {
  const { data: notes } = useQuery(logbookQuery)
  const { mutate: write, error } = useMutation(writeNote)
  const writes = useSyncExternalStore(onQueue, () => unsent.get())

  return (
    <>
      <form className="row" action={(fields) => write(fields.get('note') as string)}>
        <input name="note" aria-label="New note" placeholder="Wind backing west" required />
        <button>Add</button>
      </form>
      <ul className="list" aria-label="Logbook">
        {notes?.map(({ id, text }) => (
          <li key={id}>{text}</li>
        ))}
      </ul>
      <ul className="list" aria-label="Queue">
        {writes.map(({ id, input, status, reason }) => (
          <li key={id}>
            {input}{' '}
            <span className="badge" data-status={status}>
              {status}
            </span>
            {reason && <small>{reason}</small>}
          </li>
        ))}
      </ul>
      <p role="alert">{error?.message}</p>
    </>
  )
}
