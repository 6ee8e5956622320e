import type { Client } from '@tidewell/core'
import type { ComponentType } from 'react'
import type { Component } from 'vue'

/** Builds its DOM in `root`, and returns the way to stop. */
export type VanillaPanel = (root: HTMLElement, client: Client) => () => void

export interface Page {
  title: string
  summary: string
  /** Things for the visitor to try. */
  hints: string[]
  react: ComponentType
  vue: Component
  vanilla: VanillaPanel
  /** The file in `server/routes` of each route that the page calls, without its extension. */
  routes: string[]
}
