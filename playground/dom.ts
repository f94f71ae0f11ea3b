/** The element of the page with this id, which must be of this kind. */
export function element<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (found instanceof kind) return found;
  throw new Error(`the page has no ${kind.name} called ${id}`);
}

/** Shows `text` as text, never as markup. */
export function show(id: string, text: string): void {
  element(id, HTMLElement).textContent = text;
}

export function onClick(id: string, action: () => void): HTMLButtonElement {
  const button = element(id, HTMLButtonElement);
  button.addEventListener("click", action);
  return button;
}
