import { useMutation, useQuery, type RequestError } from '@tidewell/react'
import { useState, type SubmitEvent } from 'react'
import type { Item } from '../endpoints.ts'
import { kitQuery, newItem, reasonOf, saveItem } from './api.ts'

export default function Optimistic() {
  const [name, setName] = useState('')
  const { data: kit, error } = useQuery(kitQuery)
  // The state follows the latest write only, and `onError` hears of every one.
  const [refusal, setRefusal] = useState<RequestError | null>(null)
  const { mutate, isPending } = useMutation({ ...saveItem, onError: setRefusal })

  function save(item: Item) {
    setRefusal(null)
    mutate(item)
  }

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
      <p role="alert">{reasonOf(refusal ?? error)}</p>
    </>
  )
}
