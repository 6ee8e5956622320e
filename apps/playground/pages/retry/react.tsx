import { useQuery } from '@tidewell/react'
import { buoyQuery } from './api.ts'

export default function Retry() {
  const { data, error, isFetching, failureCount, refetch } = useQuery(buoyQuery)

  return (
    <>
      <p className="figure">Waves {data?.waveMetres ?? '–'} m</p>
      <p>Wind {data?.windKnots ?? '–'} knots</p>
      <p role="status" className="note">
        {isFetching ? `Attempt ${failureCount + 1}…` : error ? 'Gave up' : 'Up to date'}
      </p>
      <button onClick={() => void refetch()}>Call the buoy</button>
      {error && <p role="alert">{error.message}</p>}
    </>
  )
}
