import { readFile } from 'node:fs/promises'
import type { ServerResponse } from 'node:http'
import { html } from 'hono/html'
import { serverClient, stateScript } from './clients.ts'
import { render as renderReact } from './react/server.tsx'
import template from './template.html?raw'
import { render as renderVue } from './vue/server.ts'

const PAGES = {
  react: { name: 'React', render: renderReact, entry: 'react/browser.tsx', app: 'react/app.tsx' },
  vue: { name: 'Vue', render: renderVue, entry: 'vue/browser.ts', app: 'vue/app.vue' },
}

export type Framework = keyof typeof PAGES

/** `transform` is Vite's, which adds its own scripts to the template. */
export async function sendPage(
  framework: Framework,
  response: ServerResponse,
  cookie: string,
  transform: (template: string) => Promise<string>,
): Promise<void> {
  const { name, render, entry, app } = PAGES[framework]
  const page = await transform(template.replace('%ENTRY%', entry).replaceAll('%NAME%', name))
  const [head, afterApp, afterSource, tail] = page.split(/<!--(?:app|source|state)-->/)
  const source = await html`${await readFile(new URL(app, import.meta.url), 'utf8')}`
  // From the socket and not the Host header, so that no request can point the client elsewhere.
  const client = serverClient(`http://127.0.0.1:${response.req.socket.localPort}/api`, cookie)
  response.setHeader('content-type', 'text/html; charset=utf-8').write(head)
  await render(client, response)
  // Last, so that it has what suspended boundaries loaded.
  response.end([afterApp, source, afterSource, stateScript(client), tail].join(''))
}
