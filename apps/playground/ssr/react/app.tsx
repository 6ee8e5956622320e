import { useSuspenseQuery } from '@tidewell/react'
import { Suspense } from 'react'
import { getHarbours } from '../../pages/endpoints.ts'

function Report() {
  const { data, isFetching, refetch } = useSuspenseQuery(getHarbours())
  return (
    <>
      <div className="row">
        <h2>{`Harbour report ${data.edition}`}</h2>
        <button onClick={() => void refetch()}>Refresh</button>
      </div>
      <ul className="list" aria-busy={isFetching}>
        {data.harbours.map(({ name, boats }) => (
          <li key={name}>
            {name} <small>{boats} boats</small>
          </li>
        ))}
      </ul>
    </>
  )
}

export function App() {
  return (
    <Suspense fallback={<p>Waiting for the harbours…</p>}>
      <Report />
    </Suspense>
  )
}
