import { connection } from 'next/server'
import { Suspense } from 'react'
import { Suspending } from '../views'

export default async function Page() {
  await connection()
  return ['/hostile', '/held/client'].map((url) => (
    <Suspense key={url} fallback="…">
      <Suspending url={url} />
    </Suspense>
  ))
}
