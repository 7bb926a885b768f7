/** Which mark a writer puts before the decimals. */
export type DecimalMark = "point" | "comma";

/** Digits with whatever marks stand between them. A space counts only before a group of exactly three. */
export const DIGITS = String.raw`(?:\d|[.,](?=\d))(?:\d|[.,'·](?=\d)| (?=\d{3}(?!\d)))*`;

const THOUSANDS = /^[1-9]\d{0,2}([ ,.'])\d{3}(?:\1\d{3})*$/;
const LAKHS = /^[1-9]\d?(?:,\d\d)+,\d{3}$/;
const DECIMALS = /^(?:\d+|\d{3}(?: \d{3})+)$/;

/** The number that `digits` spell if `mark` is the decimal mark, as plain digits with a point. */
function withMark(digits: string, mark: "." | ","): string | undefined {
  const [whole = "", decimals, ...more] = digits.split(mark);
  if (more.length > 0 || (decimals !== undefined && !DECIMALS.test(decimals))) return undefined;
  if (!/^\d*$/.test(whole) && !THOUSANDS.test(whole) && !LAKHS.test(whole)) return undefined;
  const units = whole.replace(/\D/g, "") || "0";
  return decimals === undefined ? units : `${units}.${decimals.replaceAll(" ", "")}`;
}

/**
 * What `digits` can mean: nothing, one number, or two where a mark before three digits may be either
 * kind. Papers and calculators print a point, so 1.250 is in doubt only from a writer of decimal commas,
 * and then it is never settled by rule.
 */
export function readDigits(digits: string, decimal: DecimalMark | undefined): string[] {
  const point = withMark(digits.replace("·", "."), ".");
  const comma = withMark(digits, ",");
  if (point === undefined || comma === undefined || point === comma) {
    return [point ?? comma].filter((reading) => reading !== undefined);
  }
  if (digits.includes(".")) return decimal === "comma" ? [point, comma] : [point];
  if (decimal === undefined) return [comma, point];
  return [decimal === "comma" ? comma : point];
}

/** The decimal mark that a typed answer proves its writer to use: 8,75 and 1,250.5 prove one, 1,250 does not. */
export function markShownBy(plain: string): DecimalMark | undefined {
  if (/^-?\d+\.(?:\d\d?|\d{4,})$/.test(plain)) return "point";
  const [digits, ...others] = plain.match(/\d*[.,][\d.,]*\d/g) ?? [];
  if (digits === undefined || others.length > 0) return undefined;
  const [point, comma] = [withMark(digits, "."), withMark(digits, ",")];
  if ((point === undefined) === (comma === undefined)) return undefined;
  return point === undefined ? "comma" : "point";
}
