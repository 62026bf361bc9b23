// Making elements. Text only ever enters the page through here or textContent, so never as markup.
import { sentence } from "page/language.ts";

export const $ = (id) => document.getElementById(id);

export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

export function shape(parent, tag, attributes, text = "") {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.textContent = text;
  return parent.appendChild(node);
}

export function fillList(list, messages) {
  list.replaceChildren(...messages.map((message) => element("li", {}, sentence(message))));
}

// For a fault that the user must see, whichever view is on show.
export function warn(text) {
  $("alert").hidden = false;
  $("alert").textContent = text;
}
