/** The documents' blocks and rich text, set into the page. Their renderer escapes all text. */
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Block } from "../../documents/blocks.js";
import type { RichText } from "../../quantity/notation.js";
import { blocksHtml, type HtmlOptions, headingHtml, richHtml } from "../../render/html.js";
import { type Palette, sceneSvg } from "../../render/svg.js";

const PALETTE: Palette = {
  ink: "var(--ink)",
  mid: "var(--quiet)",
  tint: "var(--tint)",
  paper: "var(--paper)",
};
const PIXELS_PER_POINT = 1.55;
const MARGINS = 32;

const OPTIONS: HtmlOptions = {
  figure: (scene) =>
    sceneSvg(scene, PALETTE).replace(
      "<svg ",
      `<svg style="width:${Math.round(scene.width * PIXELS_PER_POINT)}px" `,
    ),
  headingOffset: 1,
};

/** In points. A phone's figures are laid out narrower, so that their labels stay legible. */
export function figureWidth(): number {
  return Math.min(450, Math.max(270, Math.round((window.innerWidth - MARGINS) / PIXELS_PER_POINT)));
}

export function Blocks({ blocks }: { readonly blocks: readonly Block[] }): JSX.Element {
  const __html = useMemo(() => blocksHtml(blocks, OPTIONS), [blocks]);
  const holder = useRef<HTMLDivElement>(null);
  // An equation too wide for the screen scrolls, so a keyboard must be able to reach it.
  useLayoutEffect(() => {
    const equations = [...(holder.current?.querySelectorAll<HTMLElement>(".equation") ?? [])];
    for (const equation of equations.filter(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth))
      equation.tabIndex = 0;
  });
  return <div ref={holder} dangerouslySetInnerHTML={{ __html }} />;
}

export function Rich({ text, heads }: { readonly text: RichText; readonly heads?: boolean }): JSX.Element {
  return <span dangerouslySetInnerHTML={{ __html: heads ? headingHtml(text) : richHtml(text) }} />;
}

/** A view's heading. It takes the focus, so that a screen reader announces the new view. */
export function Title({ text }: { readonly text: string }): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    document.title = text;
    heading.current?.focus({ preventScroll: true });
    window.scrollTo(0, 0);
  }, [text]);
  return (
    <h1 ref={heading} tabIndex={-1}>
      {text}
    </h1>
  );
}
