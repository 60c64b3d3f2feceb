// One input of the form: its label, its control, its help and its error.

import { arrange, capital, fill, h, option } from "./dom.js";
import { blockOf, isShared, put, read, remove } from "./editing.js";
import { canLink, editLink } from "./link.js";
import { undoable } from "./notice.js";
import { edited, reshaped } from "./state.js";

const BARE_NUMBER = /^[-+−]?[\d.,\s/-]*(e[-+]?\d*)?$/i;
const WITH_UNIT = /^([-+−]?[\d.,][\d.,\s/-]*?(?:e[-+]?\d+)?)\s*([a-z%°].*|(?<= )1\/[a-z].*)$/i;
const SHORT_HELP = 64;
let serial = 0;

const words = (value) => ({ true: "yes", false: "no" })[value] ?? String(value);
const asText = (value) => (value === null ? "" : typeof value === "object" ? JSON.stringify(value) : String(value));

// A message without the input's name, for where the field itself is named.
export const brief = (message, path) =>
  message.replace(`${path}: `, "").replace(/^Missing input '\S+' \(.*?\)\.(.*) Give .*$/s, "This is needed.$1");

// The description of the choice made, where it says more than its name.
function meaning(field) {
  const letters = (text) => text.toLowerCase().replace(/[^a-z0-9]/g, "");
  const choice = field.chosen ?? field.default;
  const description = field.choices?.[choice];
  return description && letters(description) !== letters(choice) && capital(description).replace(/\.?$/, ".");
}

export class Field {
  constructor(field) {
    const id = `field-${(serial += 1)}`;
    const shared = { id, "aria-describedby": `${id}-error ${id}-tags ${id}-help`, "data-path": field.path };
    this.isChoice = ["text", "truth", "masonry"].includes(field.sort);
    this.control = this.isChoice
      ? h("select", { ...shared, onchange: () => this.choose() })
      : h("input", { ...shared, autocomplete: "off", spellcheck: false, oninput: () => this.type() });
    this.control.addEventListener("blur", () => this.leave());
    if (field.units) {
      const units = field.units.map(([typed, printed]) => option(typed, printed));
      this.unit = h(
        "select.unit",
        { "aria-label": `Unit of ${field.title}`, onchange: () => this.changeUnit() },
        units,
      );
    }
    if (field.sort === "number") {
      const about = "Take it from another element";
      const named = { title: about, "aria-label": `Take ${field.title} from another element` };
      this.linker = h("button.linker", { ...named, onclick: () => editLink(this.field) }, "↙");
    }
    this.label = h("label", { htmlFor: id });
    this.parts = ["error", "tags", "help"].map((name) => h(`p.${name}`, { id: `${id}-${name}` }));
    this.notes = h("div.notes");
    this.caption = h("div", {}, this.label);
    this.root = h("div.field", {}, this.caption, h("div.control", {}, this.control, this.unit, this.linker), this.notes);
  }

  // `settled`: the calculation ran to its end, so what it did not read is not needed.
  show(field, errors, settled) {
    const typing = this.touched && document.activeElement === this.control;
    Object.assign(this, { field, current: true });
    // Clearing and retyping a value must leave it where it was in the file.
    if (!typing) this.trail = field.at;
    fill(this.label, field.title, field.for_all && h("span.help", {}, ` (all ${field.for_all})`));
    if (this.linker) this.linker.hidden = !field.link && !canLink();
    if (this.unit) this.unit.disabled = Boolean(field.link);
    if (!this.isChoice) this.control.readOnly = Boolean(field.link);
    this.root.classList.toggle("linked", Boolean(field.link));
    if (this.isChoice) this.showChoices();
    else if (!typing) this.showValue();
    if (!this.isChoice) this.control.placeholder = typing && "value" in field ? asText(field.value) : this.blank();
    this.control.ariaInvalid = String(errors.length > 0);
    this.root.classList.toggle("assumed", !("value" in field));
    const [error, tags, help] = this.parts;
    error.textContent = errors.map((message) => brief(message, field.path)).join(" ");
    help.textContent = [meaning(field), field.help].filter(Boolean).join(" ");
    fill(tags, this.tags(settled));
    const fitsBeside = help.textContent.length <= SHORT_HELP;
    arrange(
      this.notes,
      [error, tags, !fitsBeside && help].filter((part) => part && part.hasChildNodes()),
    );
    arrange(this.caption, [this.label, fitsBeside && help.hasChildNodes() && help]);
  }

  blank() {
    const text = this.field.otherwise || this.field.default || "";
    const [, number, unit] = text.match(WITH_UNIT) ?? [];
    const beside = this.unit?.selectedOptions[0];
    const shown = beside && [beside.value, beside.text].includes(unit) ? number : text;
    return this.field.default && !this.field.otherwise ? `${shown} (default)` : shown;
  }

  tags(settled) {
    const { field } = this;
    const tag = (text) => h("span.tag", {}, text);
    const detach = () => {
      put(field.own, structuredClone(read(field.at)));
      reshaped(undefined, field.path);
    };
    const share = () =>
      undoable(`Changed ${field.overrides} wherever it is used.`, () => {
        put(["masonry", field.overrides, field.own.at(-1)], field.value);
        remove(field.at);
        reshaped(undefined, field.path);
      });
    const button = (text, onclick) => h("button.link", { onclick }, text);
    if (!("value" in field)) {
      const source = { calculated: "Worked out by the rules", inherited: "As given for all" }[field.role];
      return source && tag(source);
    }
    const { terms = [], withheld } = field.link ?? {};
    const origin = ({ element, title, value }) =>
      element ? `From ${element}: ${title}${terms.length > 1 ? `, ${value}` : ""}` : `Plus ${value}`;
    return [
      terms.map((term) => tag(origin(term))),
      withheld && h("span.tag.withheld", {}, withheld),
      field.overrides && !isShared(field.at) && [tag("Here only"), button(`Change ${field.overrides} everywhere`, share)],
      field.supplied && tag("Your value, in place of the rule"),
      settled && field.role === "unused" && tag("Not used by this calculation"),
      blockOf(field.at) && tag(`For ${blockOf(field.at)} and its successors`),
      isShared(field.at) && [tag("Shared by all elements"), button("Change here only", detach)],
    ];
  }

  showChoices() {
    const { field } = this;
    const given = "value" in field ? asText(field.chosen ?? field.value) : "";
    const choices = field.sort === "truth" ? { true: "", false: "" } : { ...field.choices };
    if (given && !(given in choices)) choices[given] = "";
    const name = (choice) => (field.sort === "truth" ? words(choice) : choice);
    const blank =
      field.otherwise ||
      (field.default ? `${field.default} (default)` : field.role === "needed" ? "Choose…" : "Not given");
    const order =
      field.sort === "truth" ? Object.keys(choices) : [...new Set([...field.order, ...Object.keys(choices)])];
    // The description of the choice made stands below the control, where it has room.
    const text = (choice) => (choices[choice] && choice !== given ? `${choice}: ${choices[choice]}` : name(choice));
    const wanted = [["", blank], ...order.map((choice) => [choice, text(choice)])];
    if (JSON.stringify(wanted) !== this.listed)
      fill(
        this.control,
        wanted.map((pair) => option(...pair)),
      );
    this.listed = JSON.stringify(wanted);
    this.control.value = given;
  }

  showValue() {
    const text = asText(this.field.value ?? null);
    const [, number, unit] = (this.unit && text.match(WITH_UNIT)) || [null, text, ""];
    if (this.control.value !== number) this.control.value = number;
    this.unit?.classList.remove("overruled");
    if (this.unit && !text && !this.chosenUnit) this.unit.value = this.field.unit;
    if (!this.unit || !text) return;
    if (!unit && !BARE_NUMBER.test(text)) return;
    const known = [...this.unit.options].find((each) => [each.value, each.text].includes(unit));
    (known ?? this.unit.appendChild(option(unit, unit || "unit?"))).selected = true;
  }

  leave() {
    this.touched = false;
    if (!this.current) return;
    this.trail = this.field.at;
    if (!this.isChoice) this.showValue();
  }

  type() {
    const text = this.control.value.trim();
    this.chosenUnit = true; // clearing the field to retype it must not change the unit
    this.unit?.classList.toggle("overruled", WITH_UNIT.test(text));
    this.store(text && this.unit?.value && BARE_NUMBER.test(text) ? `${text} ${this.unit.value}` : text);
  }

  changeUnit() {
    this.chosenUnit = true;
    const number = this.control.value.trim();
    this.control.placeholder = this.blank();
    if (!number) return;
    this.control.value = number.match(WITH_UNIT)?.[1] ?? number;
    this.type();
  }

  choose() {
    const { value } = this.control;
    this.store(this.field.sort === "truth" && value ? value === "true" : value);
  }

  store(value) {
    Object.assign(this, { touched: true, current: false, wanted: true });
    if (value === "") remove(this.trail);
    else put(this.trail, value);
    edited();
  }
}
