// Follows docs/getting-started.md from an empty folder, and checks what each "Try it" promises.

import { test as base, expect, type Page } from '@playwright/test'
import { Project } from './project.ts'
import { FRAMEWORKS, readSteps } from './read-steps.ts'

const test = base.extend<{ project: Project }>({
  // oxlint-disable-next-line no-empty-pattern -- Playwright requires a pattern here.
  project: async ({}, provide) => {
    const project = new Project()
    await provide(project)
    await project.dispose()
  },
})

/** Submits the form, and keeps the write from the server until the returned function is called. */
async function startAdding(page: Page, title: string): Promise<() => Promise<void>> {
  let release = () => {}
  const released = new Promise<void>((resolve) => (release = resolve))
  await page.route('**/api/todos', async (route) => {
    if (route.request().method() === 'POST') await released
    await route.continue()
  })
  await page.getByLabel('Title').fill(title)
  await page.getByRole('button', { name: 'Add' }).click()
  await expect(page.getByText('Saving…')).toBeVisible()
  return async () => {
    release()
    await expect(page.getByText('Saving…')).toBeHidden()
  }
}

async function add(page: Page, title: string): Promise<void> {
  const finish = await startAdding(page, title)
  await finish()
}

const expectList = (page: Page, titles: string[]) =>
  expect(page.getByRole('listitem')).toHaveText(titles)

for (const framework of FRAMEWORKS) {
  test(`the page builds a working app in ${framework}`, async ({ project, context, page }) => {
    const steps = readSteps(framework)
    const errors: string[] = []
    context.on('weberror', (error) => errors.push(error.error().message))
    const titles = ['Check the moorings']

    async function follow(title: string) {
      expect([...steps.keys()][0], 'the next step of the page').toBe(title)
      await project.follow(steps.get(title)!)
      steps.delete(title)
    }

    async function openWithStream(window: Page) {
      await window.goto(project.url)
      await expect(window.getByRole('heading')).toHaveText('Activity (open)')
      await expectList(window, titles)
    }

    await follow('Set up the project')

    await follow('Show a list')
    await page.goto(project.url)
    await expectList(page, titles)

    await follow('Add to the list')
    let finish = await startAdding(page, 'Coil the lines')
    await expectList(page, titles)
    await finish()
    titles.push('Coil the lines')
    await expectList(page, titles)

    await follow('Show the new item at once')
    await page.reload()
    await expectList(page, titles)
    finish = await startAdding(page, 'Read the tide table')
    titles.push('Read the tide table')
    await expectList(page, titles)
    await finish()
    finish = await startAdding(page, 'Read the tide table')
    await expectList(page, [...titles, 'Read the tide table'])
    await finish()
    await expect(page.getByText('That is already on the list.')).toBeVisible()
    await expectList(page, titles)

    await follow('Read a stream')
    const second = await context.newPage()
    for (const window of [page, second]) await openWithStream(window)
    await add(second, 'Scrub the deck')
    for (const window of [page, second]) {
      await expect(window.getByText('Added: Scrub the deck')).toBeVisible()
    }
    await expectList(page, titles)
    titles.push('Scrub the deck')

    await follow('Keep the list live')
    for (const window of [page, second]) await openWithStream(window)
    await add(second, 'Hoist the sail')
    titles.push('Hoist the sail')
    for (const window of [page, second]) await expectList(window, titles)

    await page.screenshot({ path: test.info().outputPath('app.png') })
    expect([...steps.keys()], 'steps that this test does not follow').toEqual([])
    expect(errors).toEqual([])
  })
}
