import { createClient, TidewellProvider, toText, useQuery, useStream } from '@tidewell/react'
import { createRoot } from 'react-dom/client'
import { endpoints } from './endpoints.js'

function Tide() {
  const user = useQuery(endpoints.user(7))
  const tide = useStream({ url: '/tide', collect: toText() })
  return user.isSuccess && tide.status === 'done' && `${user.data.name}: ${tide.data}`
}

export function mountReact(element: Element) {
  createRoot(element).render(
    <TidewellProvider client={createClient({ baseUrl: '/api' })}>
      <Tide />
    </TidewellProvider>,
  )
}
