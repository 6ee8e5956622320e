import { connection } from 'next/server'
import { cache } from 'react'
import { makeClient } from '../clients'

const getClient = cache(() => makeClient())

async function Title() {
  return <h1>{await getClient().query('/shared')}</h1>
}

export default async function Page() {
  await connection()
  return (
    <>
      <Title />
      <Title />
    </>
  )
}
