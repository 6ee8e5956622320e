import { useQuery } from '@tidewell/react'
import { useState } from 'react'
import { searchQuery } from './api.ts'

export default function Search() {
  const [term, setTerm] = useState('')
  const { data, error, isFetching } = useQuery(searchQuery(term))

  return (
    <>
      <input
        type="search"
        aria-label="Search sea life"
        placeholder="Seal, crab, whale…"
        value={term}
        onChange={(event) => setTerm(event.target.value)}
      />
      <ul className="list" aria-busy={isFetching}>
        {data?.map(({ name, latin }) => (
          <li key={name}>
            {name} <small>{latin}</small>
          </li>
        ))}
      </ul>
      {data?.length === 0 && <p className="note">Nothing found.</p>}
      {error && <p role="alert">{error.message}</p>}
    </>
  )
}
