import { useMutation } from '@tidewell/react'
import { useState } from 'react'
import { DIRECTIONS, megabytes, NOT_STARTED, transfer } from './api.ts'

export default function Transfer() {
  const [{ loaded, total }, setProgress] = useState(NOT_STARTED)
  const { mutate, status, isPending, error } = useMutation(transfer(setProgress))

  return (
    <>
      <p className="figure">{megabytes(loaded)}</p>
      <progress aria-label="Progress" value={loaded} max={total} />
      <div className="row">
        {DIRECTIONS.map((direction) => (
          <button
            key={direction}
            aria-disabled={isPending}
            onClick={() => isPending || mutate(direction)}
          >
            {direction}
          </button>
        ))}
      </div>
      <p role="status" className="note">
        {status}
      </p>
      <p role="alert">{error?.message}</p>
    </>
  )
}
