import { h } from "./dom.js";

const ORDER = new Intl.Collator("en", { numeric: true });

/**
 * A drop-down list of sites or links: the keyboard's way to what a click on the map does. Its
 * options are made when it is opened, since thousands of them may change with every network.
 * @template T
 */
export class Picker {
  /** @type {T | undefined} */
  value;
  /** @type {T[]} */
  #items = [];
  /** @type {T[]} those that have an option now */
  #listed = [];
  #complete = false;
  #nameOf;

  /**
   * @param {string} name
   * @param {(item: T) => string} nameOf
   * @param {(item: T | undefined) => void} onPick
   */
  constructor(name, nameOf, onPick) {
    this.#nameOf = nameOf;
    this.element = h("select", {
      name,
      onfocus: () => this.#listAll(),
      onpointerdown: () => this.#listAll(),
      onchange: () => {
        this.value = this.#listed[this.element.selectedIndex - 1];
        onPick(this.value);
      },
    });
    this.offer([], undefined);
  }

  /**
   * @param {T[]} items
   * @param {T | undefined} value
   */
  offer(items, value) {
    this.#items = items;
    this.#complete = false;
    this.element.disabled = items.length === 0;
    this.set(value);
    if (document.activeElement === this.element) {
      this.#listAll();
    }
  }

  /** @param {T | undefined} value */
  set(value) {
    this.value = value;
    if (this.#complete) {
      this.#select();
    } else {
      this.#list(value === undefined ? [] : [value]);
    }
  }

  #listAll() {
    if (!this.#complete) {
      this.#complete = true;
      this.#list(this.#items.toSorted((a, b) => ORDER.compare(this.#nameOf(a), this.#nameOf(b))));
    }
  }

  /** @param {T[]} items */
  #list(items) {
    this.#listed = items;
    this.element.replaceChildren(
      h("option", {}, "None"),
      ...items.map((item) => h("option", {}, this.#nameOf(item))),
    );
    this.#select();
  }

  #select() {
    this.element.selectedIndex =
      this.value === undefined ? 0 : this.#listed.indexOf(this.value) + 1;
  }
}
