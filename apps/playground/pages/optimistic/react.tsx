import { useMutation, useQuery } from '@tidewell/react'
import { useState, type SubmitEvent } from 'react'
import { kitQuery, newItem, reasonOf, saveItem } from './api.ts'

export default function Optimistic() {
  const [name, setName] = useState('')
  const { data: kit, error } = useQuery(kitQuery)
  const { mutate: save, isPending, error: saveError } = useMutation(saveItem)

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
      <p role="alert">{reasonOf(saveError ?? error)}</p>
    </>
  )
}
