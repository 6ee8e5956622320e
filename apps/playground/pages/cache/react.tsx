import { useQuery } from '@tidewell/react'
import { almanacQuery } from './api.ts'

export default function Cache() {
  const { data, error, isFetching, refetch } = useQuery(almanacQuery)

  return (
    <>
      <p className="figure">High water {data?.highWater ?? '–'}</p>
      <p>Low water {data?.lowWater ?? '–'}</p>
      <p role="status" className="note">
        {isFetching ? 'Checking…' : (error?.kind ?? 'Up to date')}
      </p>
      <button onClick={() => void refetch()}>Check again</button>
      <p role="alert">{error?.message}</p>
    </>
  )
}
