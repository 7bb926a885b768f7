/** When something was handed in, in seconds. */
export interface Time {
  /** On the writer's clock: one reading, or two where 6/7/26 may put the day or the month first. */
  readonly readings: readonly number[];
  /** Ahead of GMT, if the stamp says. */
  readonly offset?: number;
}

const STAMP =
  /^(?:(\d{1,4})[-/.] ?(\d\d?)[-/.] ?(\d{1,4})\.?)?[ ,T]*(\D*)(?:(\d\d?)[:.](\d\d)(?:[:.](\d\d(?:\.\d+)?))?)? ?(.*)$/;
const AFTERNOON = /(?<![a-z])p\.? ?m\b|下午|午後|오후/i;
const MORNING = /(?<![a-z])a\.? ?m\b|上午|午前|오전/i;
const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const DAY = 86_400;

/** "15 June 2026" and "June 15, 2026" as 2026-6-15. */
function withNumberedMonth(stamp: string): string {
  const date = /^(?:[a-z]+,? )?(?:(\d\d?)[ -]([a-z]{3})[a-z]*|([a-z]{3})[a-z]* (\d\d?)),?[ -](\d{4}|\d\d)\b/i;
  return stamp.replace(
    date,
    (_, day?: string, month?: string, monthFirst?: string, dayAfter?: string, year: string = "") => {
      const number = MONTHS.indexOf((month ?? monthFirst ?? "").toLowerCase()) + 1;
      return `${year.padStart(4, "20")}-${number}-${day ?? dayAfter}`;
    },
  );
}

/** Gives the day-first reading and then the month-first, with NaN for one that is no date. */
function parseStamp(stamp: string): Time | undefined {
  // A workbook's count of days, or Unix seconds.
  if (/^\d{5}(?:[.,]\d+)?$|^\d{10}$/.test(stamp)) {
    const count = Number(stamp.replace(",", "."));
    const seconds = count < 1e5 ? (count - 25_569) * DAY : count;
    return { readings: [seconds, seconds] };
  }
  const [, a, b = "", c = "", before = "", hours, minutes = 0, seconds = 0, after = ""] =
    STAMP.exec(withNumberedMonth(stamp)) ?? [];
  const words = `${before} ${after}`;
  const unknown = words
    .replace(AFTERNOON, "")
    .replace(MORNING, "")
    .replace(/\b(?:[A-Z]{1,2}[SD]?T|[A-Z]EST|UTC|Z)\b|[-+]\d\d?(?::?\d\d)?|\bat\b|\s|\./g, "");
  if ((a === undefined && hours === undefined) || unknown !== "") return undefined;
  const hour = AFTERNOON.test(words)
    ? (Number(hours) % 12) + 12
    : Number(hours ?? 0) % (MORNING.test(words) ? 12 : 24);
  const on = (year: string, month: string, day: string): number =>
    Number(month) < 1 || Number(month) > 12 || Number(day) > 31
      ? Number.NaN
      : Date.UTC(Number(year.padStart(4, "20")), Number(month) - 1, Number(day), hour, Number(minutes)) /
          1000 +
        Number(seconds);
  const readings =
    a === undefined
      ? [on("2000", "1", "1"), on("2000", "1", "1")]
      : a.length === 4
        ? [on(a, b, c), on(a, b, c)]
        : [on(c, b, a), on(c, a, b)];
  const [zone, sign, zoneHours = 0, zoneMinutes = 0] =
    /([-+])(\d\d?)(?::?(\d\d))?$|(?:GMT|UTC|Z)$/.exec(after) ?? [];
  return zone
    ? { readings, offset: (sign === "-" ? -60 : 60) * (60 * Number(zoneHours) + Number(zoneMinutes)) }
    : { readings };
}

/** Reads a column of timestamps together, since one 15/6/26 settles the order of day and month for all. */
export function readTimes(stamps: readonly string[]): (Time | undefined)[] {
  const times = stamps.map((stamp) => (stamp === "" || stamp.length > 60 ? undefined : parseStamp(stamp)));
  const dated = times.filter((time) => time?.readings.some(Number.isFinite));
  const orders = [0, 1].filter((order) => dated.every((time) => Number.isFinite(time?.readings[order])));
  return times.map((time) => {
    const readings = orders.flatMap((order) => time?.readings[order] ?? []).filter(Number.isFinite);
    return time && readings.length > 0 ? { ...time, readings } : undefined;
  });
}

/** Sorts from first to last, or gives undefined if a time is missing or the order is in doubt. */
export function inTimeOrder<T extends { readonly time?: Time | undefined }>(
  items: readonly T[],
): T[] | undefined {
  if (items.some(({ time }) => !time)) return undefined;
  const isZoned = items.every(({ time }) => time?.offset !== undefined);
  const sortedBy = (reading: number): T[] => {
    const instant = ({ time }: T): number =>
      (time?.readings.at(reading) ?? 0) - (isZoned ? (time?.offset ?? 0) : 0);
    return items.toSorted((a, b) => instant(a) - instant(b));
  };
  const [dayFirst, monthFirst] = [sortedBy(0), sortedBy(-1)];
  return dayFirst.every((item, index) => item === monthFirst[index]) ? dayFirst : undefined;
}
