import { useStream } from '@tidewell/react'
import { useState, type SubmitEvent } from 'react'
import { chatStream, question } from './api.ts'

export default function Chat() {
  const [prompt, setPrompt] = useState('Why are there tides?')
  const { data, error, status, isActive, start, stop } = useStream(chatStream)

  function ask(event: SubmitEvent) {
    event.preventDefault()
    void start(question(prompt))
  }

  return (
    <>
      <form className="row" onSubmit={ask}>
        <input
          aria-label="Question"
          required
          value={prompt}
          onChange={(event) => setPrompt(event.target.value)}
        />
        <button>Ask</button>
      </form>
      <output className="answer" aria-busy={isActive}>
        {data}
      </output>
      {error && <p role="alert">{error.message}</p>}
      <div className="row">
        <span className="badge" data-status={status}>
          {status}
        </span>
        <button disabled={!isActive} onClick={stop}>
          Stop
        </button>
      </div>
    </>
  )
}
