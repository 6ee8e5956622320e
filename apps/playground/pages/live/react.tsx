import { useQuery, useStream } from '@tidewell/react'
import { reportQuery, tideStream } from './api.ts'

export default function Live() {
  const { data: report, error, isFetching, refetch } = useQuery(reportQuery)
  const { data: readings, status } = useStream(tideStream)

  return (
    <>
      <div className="row">
        <p className="figure">Tide {readings.at(-1)?.metres.toFixed(2) ?? '–'} m</p>
        <span className="badge" data-status={status}>
          {status}
        </span>
      </div>
      <div className="chart">
        {readings.map(({ id, metres }) => (
          <i key={id} title={`Reading ${id}`} style={{ height: `${metres}em` }} />
        ))}
      </div>
      <div className="row">
        <h3>Harbour report {report?.edition}</h3>
        <button onClick={() => void refetch()}>Refresh</button>
      </div>
      <ul className="list" aria-busy={isFetching}>
        {report?.harbours.map(({ name, boats }) => (
          <li key={name}>
            {name} <small>{boats} boats</small>
          </li>
        ))}
      </ul>
      {error && <p role="alert">{error.message}</p>}
    </>
  )
}
