import { useStream } from '@tidewell/react'
import { guideStream, guideTo, habitats } from './api.ts'

export default function Structured() {
  const { data: guide, error, isActive, start } = useStream(guideStream)

  return (
    <>
      <div className="choices">
        {habitats.map((habitat) => (
          <button key={habitat} onClick={() => void start(guideTo(habitat))}>
            {habitat}
          </button>
        ))}
      </div>
      <article className="guide" aria-busy={isActive}>
        <h3>{guide?.title}</h3>
        <p>{guide?.summary}</p>
        <ul className="list">
          {guide?.finds?.map(({ name, hint }, index) => (
            <li key={index}>
              {name} <small>{hint}</small>
            </li>
          ))}
        </ul>
      </article>
      {error && <p role="alert">{error.message}</p>}
    </>
  )
}
