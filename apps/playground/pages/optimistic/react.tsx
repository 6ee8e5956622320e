import { useMutation, useQuery, useWrites } from '@tidewell/react'
import { useState, type SubmitEvent } from 'react'
import type { Item } from '../endpoints.ts'
import { describeFailure, isSaving, kitQuery, newItem, saveItem } from './api.ts'

export default function Optimistic() {
  const [name, setName] = useState('')
  const { data: kit, error } = useQuery(kitQuery)
  // The state follows the latest write only, and `onError` hears of every one.
  const [failures, setFailures] = useState<string[]>([])
  const { mutate: save } = useMutation({
    ...saveItem,
    onError: (why, item) => setFailures((old) => [...old, describeFailure(why, item)]),
  })
  // The pending writes of all three panels.
  const writes = useWrites<Item>({ key: ['kit'] })

  function add(event: SubmitEvent) {
    event.preventDefault()
    save(newItem(name), { onError: () => setName((typed) => typed || name) })
    setName('')
  }

  return (
    <>
      <form className="row" onSubmit={add}>
        <input
          aria-label="New item"
          placeholder="Something to pack"
          required
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
        <button>Add</button>
      </form>
      <ul className="list kit">
        {kit?.map((item) => (
          <li key={item.id} aria-busy={isSaving(writes, item)}>
            <label>
              <input
                type="checkbox"
                checked={item.packed}
                onChange={() => save({ ...item, packed: !item.packed })}
              />
              {item.name}
            </label>
          </li>
        ))}
      </ul>
      <p role="status" className="note">
        {writes.length ? 'Saving…' : ''}
      </p>
      <p role="alert">{failures.join('\n') || error?.message}</p>
      {failures.length > 0 && <button onClick={() => setFailures([])}>Dismiss</button>}
    </>
  )
}
