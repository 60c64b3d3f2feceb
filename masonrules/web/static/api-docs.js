// The API's documentation, drawn from its OpenAPI description.

import { byId, fill, h } from "./dom.js";
import { ask } from "./server.js";

const inline = (text = "") => text.split("`").map((piece, index) => (index % 2 ? h("code", {}, piece) : piece));
const paragraphs = (text = "") =>
  text
    .split("\n\n")
    .map((block) =>
      block.startsWith("    ")
        ? h(
            "pre.sample",
            { tabIndex: 0 },
            block.replace(/^ {4}/gm, "").replaceAll("http://127.0.0.1:8000", location.origin),
          )
        : h("p", {}, inline(block)),
    );

function table(title, rows) {
  const row = ([name, about]) => h("tr", {}, h("td", {}, h("code", {}, name)), h("td", {}, inline(about)));
  return rows.length > 0 && [h("h3", {}, title), h("table.plain", {}, h("tbody", {}, rows.map(row)))];
}

function parameter({ name, required, description, schema }) {
  const choices = (schema.enum ?? schema.anyOf?.[0].enum)?.map((choice) => `\`${choice}\``).join(", ");
  const notes = [description, choices && `One of ${choices}.`, schema.default && `Default: \`${schema.default}\`.`];
  return [name, [required && "Required.", ...notes].filter(Boolean).join(" ")];
}

function operation(path, method, { summary, description, parameters = [], responses }) {
  return h(
    "section",
    {},
    h("h2", {}, h("code", {}, `${method.toUpperCase()} ${path}`), " ", h("span.help", {}, summary)),
    paragraphs(description),
    table("Parameters", parameters.map(parameter)),
    table(
      "Answers",
      Object.entries(responses).map(([status, response]) => [status, response.description]),
    ),
  );
}

const { info, paths } = await ask("/api/openapi.json");
fill(
  byId("api"),
  paragraphs(info.description),
  Object.entries(paths).map(([path, methods]) => Object.entries(methods).map((each) => operation(path, ...each))),
);
