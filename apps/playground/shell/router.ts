import { computed, ref } from 'vue'
import { pages, type PageLink } from '../pages/index.ts'

const path = ref(location.pathname)
addEventListener('popstate', () => (path.value = location.pathname))

export const pathOf = (link: PageLink) => (link === pages[0] ? '/' : `/${link.folder}`)

export const current = computed(() =>
  pages.find(
    (link) => pathOf(link) === path.value || path.value.replace(/\/$/, '') === `/${link.folder}`,
  ),
)

/** Follows a link without loading the document again, so that the cache lives on. */
export function navigate(event: MouseEvent, link: PageLink): void {
  if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return
  event.preventDefault()
  if (link === current.value) return
  history.pushState(null, '', pathOf(link))
  path.value = location.pathname
  scrollTo(0, 0)
}
