import { useSuspenseQuery } from '@tidewell/react'
import { Suspense } from 'react'
import { getHarbours } from '../../pages/endpoints.ts'
import { ErrorBoundary } from './error-boundary.tsx'

function Report() {
  const { data, error, isFetching, refetch } = useSuspenseQuery(getHarbours())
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
      {error && <p role="alert">{error.message}</p>}
    </>
  )
}

export function App() {
  // React holds the shell back for a boundary with no element around it, which might render <head>.
  return (
    <div className="panel">
      <ErrorBoundary>
        <Suspense fallback={<p>Waiting for the harbours…</p>}>
          <Report />
        </Suspense>
      </ErrorBoundary>
    </div>
  )
}
