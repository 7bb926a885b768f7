/** Each export read back with a separate XML parser, and scored by its own format's rules. */
import { DOMParser } from "@xmldom/xmldom";
import { strFromU8, unzipSync } from "fflate";

export function parse(xml) {
  const onError = (_level, message) => {
    throw new Error(message);
  };
  return new DOMParser({ onError }).parseFromString(
    typeof xml === "string" ? xml : strFromU8(xml),
    "text/xml",
  ).documentElement;
}

export const all = (node, name) => [...node.getElementsByTagName(name)];
const children = (node) => [...node.childNodes].filter(({ nodeType }) => nodeType === 1);
export const fragment = (html) => parse(`<div>${html}</div>`);

const NUMBER = String.raw`-?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][-+]?\d+)?`;
const ALTERNATIVE = new RegExp(`^(?:=|%(\\d+)%)(${NUMBER}):(${NUMBER})(?:#(.*))?$`, "s");

/** Moodle finds blanks in the raw HTML, takes the first alternative that matches, and adds a slack of 1e-14. */
export function moodleQuestions(bytes) {
  let category = "";
  return all(parse(bytes), "question").flatMap((question) => {
    const textOf = (name) => all(all(question, name)[0], "text")[0].textContent;
    if (question.getAttribute("type") === "category") {
      category = textOf("category");
      return [];
    }
    const html = textOf("questiontext");
    const blanks = [...html.matchAll(/\{(\d*):([A-Z_]+):(.*?)\}/gs)].map(([, weight, type, body]) => ({
      type,
      weight: Number(weight),
      alternatives: body.split("~").map((text) => {
        const [, percent = 100, key, margin, feedback = ""] = ALTERNATIVE.exec(text);
        return { credit: percent / 100, key: Number(key), margin: Number(margin) + 1e-14, feedback };
      }),
    }));
    const match = (index, typed) =>
      blanks[index].alternatives.find(({ key, margin }) => typed >= key - margin && typed <= key + margin);
    const score = (index, typed) => blanks[index].weight * (match(index, typed)?.credit ?? 0);
    return [{ category, question, html, solution: textOf("generalfeedback"), blanks, match, score }];
  });
}

/** Canvas's older clients cut an entry to four decimal places. */
export function canvasGroups(bytes) {
  const files = unzipSync(bytes);
  const quiz = all(parse(files["imsmanifest.xml"]), "resource").find(
    (each) => each.getAttribute("type") === "imsqti_xmlv1p2",
  );
  const [, ...groups] = all(parse(files[quiz.getAttribute("href")]), "section");
  return groups.map((group) => {
    const points = Number(all(group, "points_per_item")[0].textContent);
    const items = all(group, "item").map((item) => {
      const [low, high] = ["vargte", "varlte"].map((name) => Number(all(item, name)[0].textContent));
      const [html, solution] = all(item, "mattext").map(({ textContent }) => textContent);
      const score = (typed) =>
        Number(typed.toFixed(4)) >= low && Number(typed.toFixed(4)) <= high ? points : 0;
      return { html, solution, score, low, high, boxes: all(item, "render_fib").length };
    });
    return { points, picks: Number(all(group, "selection_number")[0].textContent), items };
  });
}

/** Runs an item's response processing. A missing response is null, which equals nothing. */
export function runQti(item, responses) {
  const state = { FEEDBACK: [], ...responses };
  const value = (node) => {
    const operands = children(node).map(value);
    if (node.tagName === "variable") return state[node.getAttribute("identifier")] ?? null;
    if (node.tagName === "baseValue")
      return node.getAttribute("baseType") === "float" ? Number(node.textContent) : node.textContent;
    if (node.tagName === "sum") return operands.reduce((a, b) => a + b);
    if (node.tagName === "multiple") return operands.flat();
    if (node.tagName !== "equal" || node.getAttribute("toleranceMode") !== "absolute")
      throw new Error(`Unknown ${node.tagName}`);
    const [below, above] = node.getAttribute("tolerance").split(" ").map(Number);
    const [key, typed] = operands;
    return typed !== null && typed >= key - below && typed <= key + above;
  };
  const run = (rule) => {
    if (rule.tagName === "setOutcomeValue") state[rule.getAttribute("identifier")] = value(children(rule)[0]);
    else
      children(rule)
        .map(children)
        .find(([test]) => value(test))
        ?.slice(1)
        .forEach(run);
  };
  children(all(item, "responseProcessing")[0]).forEach(run);
  const shown = all(item, "modalFeedback").filter((each) =>
    state.FEEDBACK.includes(each.getAttribute("identifier")),
  );
  return { score: state.SCORE, feedback: shown.map(({ textContent }) => textContent) };
}
