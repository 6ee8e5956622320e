import { renderToString } from 'vue/server-renderer'
import type { Render } from '../render.ts'
import { createApp } from './create-app.ts'

export const render: Render = async (client, out) => {
  out.write(await renderToString(createApp(client)))
}
