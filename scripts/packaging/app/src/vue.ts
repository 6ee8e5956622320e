/* oxlint-disable react/rules-of-hooks */

import { createClient, tidewell, toText, useQuery, useStream } from '@tidewell/vue'
import { createApp } from 'vue'
import { endpoints } from './endpoints.js'

function setup() {
  const { data: user } = useQuery(endpoints.user(7))
  const { data: tide, status } = useStream({ url: '/tide', collect: toText() })
  return () => (user.value && status.value === 'done' ? `${user.value.name}: ${tide.value}` : '')
}

export function mountVue(element: Element) {
  createApp({ setup })
    .use(tidewell, createClient({ baseUrl: '/api' }))
    .mount(element)
}
