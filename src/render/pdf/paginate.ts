import type { Slice } from "./slice.js";

export interface PlacedSlice {
  readonly slice: Slice;
  /** From the top of the text area. */
  readonly top: number;
  /** A table's head, on a later page than its first. */
  readonly isRepeat: boolean;
  /** That of its run. */
  readonly name: string | undefined;
}

/** Slices that start a new page. With `unlessFits` they carry on where all of them fit on the page before. */
export interface Run {
  readonly slices: readonly Slice[];
  readonly unlessFits: boolean;
  readonly name?: string | undefined;
}

/** A figure floats only where it would otherwise leave more than this share of the page empty. */
const WORTH_FILLING = 0.14;

/** Slices that cling together go to the next page only if they leave less than this share empty. */
const WORTH_LEAVING = 0.65;

class Pages {
  /** That of the run being placed. */
  name: string | undefined;
  readonly pages: PlacedSlice[][] = [];
  private page: PlacedSlice[] = [];
  private used = 0;

  constructor(readonly height: number) {
    this.pages.push(this.page);
  }

  get isFresh(): boolean {
    return this.page.length === 0;
  }

  get room(): number {
    return this.height - this.used;
  }

  fits(slices: readonly Slice[]): boolean {
    let previous = this.page.at(-1)?.slice;
    let needed = previous ? 0 : (slices[0]?.head?.height ?? 0);
    for (const slice of slices) {
      needed += (previous ? Math.max(previous.after, slice.before) : 0) + slice.height;
      previous = slice;
    }
    return needed <= this.room + 0.01;
  }

  turn(): void {
    if (this.isFresh) return;
    this.page = [];
    this.pages.push(this.page);
    this.used = 0;
  }

  /** Slices that are too tall for any page together are broken wherever the page ends. */
  place(slices: readonly Slice[]): void {
    for (const slice of slices) {
      if (!this.fits([slice])) this.turn();
      if (this.isFresh && slice.head) this.put(slice.head, true);
      this.put(slice, false);
    }
  }

  private put(slice: Slice, isRepeat: boolean): void {
    const previous = this.page.at(-1)?.slice;
    const top = previous ? this.used + Math.max(previous.after, slice.before) : 0;
    this.page.push({ slice, top, isRepeat, name: this.name });
    this.used = top + slice.height;
  }
}

/** Cuts slices into the groups that stay on one page. */
function groupsOf(slices: readonly Slice[], holds: (slice: Slice) => boolean | undefined): Slice[][] {
  const groups: Slice[][] = [];
  slices.forEach((slice, index) => {
    const previous = slices[index - 1];
    if (previous && holds(previous)) groups.at(-1)?.push(slice);
    else groups.push([slice]);
  });
  return groups;
}

function flow(pages: Pages, slices: readonly Slice[]): void {
  let waiting: Slice[][] = [];
  const turn = (): void => {
    pages.turn();
    for (const group of waiting) pages.place(group);
    waiting = [];
  };
  const clusters = new Map(
    slices.some(({ clings }) => clings)
      ? groupsOf(slices, ({ keep, clings }) => keep || clings).map((cluster) => [cluster[0], cluster])
      : [],
  );
  for (const group of groupsOf(slices, ({ keep }) => keep)) {
    const cluster = clusters.get(group[0]) ?? group;
    const isParted = cluster.length > group.length && !pages.fits(cluster);
    if (isParted && pages.room < WORTH_LEAVING * pages.height && new Pages(pages.height).fits(cluster))
      turn();
    const floats = group.length === 1 && group[0]?.floats === true;
    if (waiting.length > 0 && (group.some((slice) => slice.isBarrier || slice.floats) || !pages.fits(group)))
      turn();
    if (pages.fits(group)) pages.place(group);
    else if (floats && pages.room > WORTH_FILLING * pages.height) waiting.push(group);
    else {
      pages.turn();
      pages.place(group);
    }
  }
  if (waiting.length > 0) turn();
}

export function paginate(runs: readonly Run[], height: number): PlacedSlice[][] {
  const pages = new Pages(height);
  for (const { slices, unlessFits, name } of runs) {
    pages.name = name;
    if (slices.length > 0 && !(unlessFits && pages.fits(slices))) pages.turn();
    flow(pages, slices);
  }
  return pages.pages;
}
