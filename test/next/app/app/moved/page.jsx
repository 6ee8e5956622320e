import { redirect } from 'next/navigation'
import { connection } from 'next/server'
import { makeClient } from '../clients'

export default async function Page() {
  await connection()
  return makeClient({ middleware: [() => redirect('/awaited')] }).http.get('/anything')
}
