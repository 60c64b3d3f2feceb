// Building the page. Strings given to `h` are always text, never markup.

export const byId = (id) => document.getElementById(id);

export function h(name, properties = {}, ...children) {
  const [tag, ...classes] = name.split(".");
  const node = document.createElement(tag);
  node.classList.add(...classes);
  for (const [key, value] of Object.entries(properties)) {
    if (value === undefined) continue;
    if (key.includes("-") || key === "role" || key === "list") node.setAttribute(key, value);
    else node[key] = value;
  }
  return fill(node, ...children);
}

export function fill(node, ...children) {
  node.replaceChildren(...children.flat(Infinity).filter(Boolean));
  return node;
}

// Only for HTML from the server's renderers, which escape users' text.
export function rendered(html) {
  return Object.assign(document.createElement("div"), { innerHTML: html });
}

// Put the children in this order without moving any that stay, so that the focus and the caret are kept.
export function arrange(parent, children) {
  const wanted = children.filter(Boolean);
  for (const child of [...parent.children]) if (!wanted.includes(child)) child.remove();
  wanted.forEach((child, index) => {
    if (parent.children[index] !== child) parent.insertBefore(child, parent.children[index] ?? null);
  });
  return parent;
}

// Rebuild a part of the page, and give the focus back to the control with the same `data-key`.
export function refill(node, ...children) {
  const key = node.contains(document.activeElement) && document.activeElement.dataset.key;
  fill(node, ...children);
  if (key) [...node.querySelectorAll("[data-key]")].find((each) => each.dataset.key === key)?.focus();
}

export const option = (value, text = value) => h("option", { value }, text);
export const plural = (count, word) => `${count} ${word}${count === 1 ? "" : "s"}`;
export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

export function download(blob, name) {
  const link = h("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

const VERDICTS = {
  pass: ["✓", "Pass"],
  "worked-out": ["=", "Worked out"],
  fail: ["✕", "Fail"],
  "outside-scope": ["!", "Outside scope"],
  error: ["?", "No result"],
  pending: ["…", "Checking"],
};
export const verdictWord = (verdict) => VERDICTS[verdict][1];
export const verdictMark = (verdict) => h(`span.mark.is-${verdict}`, { "aria-hidden": "true" }, VERDICTS[verdict][0]);

export function trouble(title, errors) {
  const place = ({ file, line, column }) =>
    file && !["design", "schedule"].includes(file) && h("code", {}, [file, line, column].filter(Boolean).join(":"));
  const entries = errors.map((error) => h("li", {}, place(error), " ", error.message, " ", error.action));
  return h("div.trouble", {}, h("strong", {}, title), h("ul", {}, entries));
}
