import { settle } from '@tidewell/react'
import { notFound } from 'next/navigation'
import { connection } from 'next/server'
import { makeClient } from '../clients'

export default async function Page() {
  await connection()
  const client = makeClient()
  const fetcher = async () => {
    const [data, error] = await settle(client.http.get('/missing'))
    return error?.status === 404 ? notFound() : data
  }
  return client.query({ key: ['missing'], fetcher })
}
