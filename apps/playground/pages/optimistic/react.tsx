import { useMutation, useQuery } from '@tidewell/react'
import { useState, type SubmitEvent } from 'react'
import { describeFailure, kitQuery, newItem, saveItem } from './api.ts'

export default function Optimistic() {
  const [name, setName] = useState('')
  const { data: kit, error } = useQuery(kitQuery)
  // The state follows the latest write only, and `onError` hears of every one.
  const [failures, setFailures] = useState<string[]>([])
  const { mutate: save, isPending } = useMutation({
    ...saveItem,
    onError: (why, item) => setFailures((old) => [...old, describeFailure(why, item)]),
  })

  function add(event: SubmitEvent) {
    event.preventDefault()
    save(newItem(name))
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
          <li key={item.id}>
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
        {isPending ? 'Saving…' : ''}
      </p>
      <p role="alert">{failures.join('\n') || error?.message}</p>
      {failures.length > 0 && <button onClick={() => setFailures([])}>Dismiss</button>}
    </>
  )
}
