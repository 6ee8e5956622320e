import Link from 'next/link'
import { Providers } from './providers'

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>
        <Link href="/streamed" prefetch={false}>
          Streamed
        </Link>
        <Providers>{children}</Providers>
      </body>
    </html>
  )
}
