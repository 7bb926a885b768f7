import { zipSync } from "fflate";
import { escapeHtml } from "../render/escape.js";

/** XML that is already escaped. A plain string is always text. */
export interface Xml {
  readonly xml: string;
}

type Attributes = Readonly<Record<string, string | number>>;

export function element(
  name: string,
  attributes: Attributes,
  ...children: readonly (Xml | string | number)[]
): Xml {
  const own = Object.entries(attributes)
    .map(([key, value]) => ` ${key}="${escapeHtml(String(value))}"`)
    .join("");
  const content = children.map((child) =>
    typeof child === "object" ? child.xml : escapeHtml(String(child)),
  );
  if (content.length === 0) return { xml: `<${name}${own}/>` };
  const between = children.length > 1 && children.every((child) => typeof child === "object") ? "\n" : "";
  return { xml: `<${name}${own}>${["", ...content, ""].join(between)}</${name}>` };
}

export const cdata = (text: string): Xml => ({
  xml: `<![CDATA[${text.replaceAll("]]>", "]]]]><![CDATA[>")}]]>`,
});

export const xmlFile = ({ xml }: Xml): Uint8Array =>
  Buffer.from(`<?xml version="1.0" encoding="UTF-8"?>\n${xml}\n`);

/** A content package. Its dates are fixed, so that the same exam and seed give the same bytes. */
export function zipped(files: Iterable<readonly [name: string, bytes: Uint8Array]>): Uint8Array {
  const entries = [...files].map(([name, bytes]) => [
    name,
    [bytes, { level: name.endsWith(".png") ? 0 : 6 }],
  ]);
  return zipSync(Object.fromEntries(entries), { mtime: new Date(2020, 0, 1) });
}

/** An entry of a package's manifest, whose first file is its main one. */
export function resource(
  identifier: string,
  type: string,
  [href = "", ...more]: readonly string[],
  needs: readonly string[] = [],
): Xml {
  return element(
    "resource",
    { identifier, type, href },
    ...[href, ...more].map((file) => element("file", { href: file })),
    ...needs.map((identifierref) => element("dependency", { identifierref })),
  );
}

export function manifest(
  attributes: Attributes,
  schema: readonly [name: string, version: string],
  resources: readonly Xml[],
): readonly [string, Uint8Array] {
  const metadata = element(
    "metadata",
    {},
    element("schema", {}, schema[0]),
    element("schemaversion", {}, schema[1]),
  );
  return [
    "imsmanifest.xml",
    xmlFile(
      element(
        "manifest",
        attributes,
        metadata,
        element("organizations", {}),
        element("resources", {}, ...resources),
      ),
    ),
  ];
}
