export const isNearEnd = (list: Element) =>
  list.scrollHeight - list.scrollTop - list.clientHeight < 40
