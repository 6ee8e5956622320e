import { useMutation, useQuery } from '@tidewell/react'
import { restartSurvey, surveyQuery } from './api.ts'

export default function Polling() {
  const { data, error } = useQuery(surveyQuery)
  const restart = useMutation(restartSurvey)

  return (
    <>
      <p className="figure">{data?.percent ?? 0}%</p>
      <progress aria-label="Survey" max={100} value={data?.percent ?? 0} />
      <p role="status">{data?.stage ?? 'Calling the boat…'}</p>
      <button onClick={() => restart.mutate()}>Start again</button>
      <p role="alert">{(restart.error ?? error)?.message}</p>
    </>
  )
}
