/** What the address holds after "#". It is all that is needed to show someone else the same problem. */
export type Route =
  | { readonly view: "home" }
  /** "Another question" picks from `topics`. */
  | {
      readonly view: "question";
      readonly id: string;
      readonly seed: string;
      readonly topics: readonly string[];
    }
  | {
      readonly view: "mock";
      readonly ids: readonly string[];
      readonly seed: string;
      readonly minutes: number;
    };

export const MOST_MOCK_QUESTIONS = 10;
export const MOST_MINUTES = 600;

export function routeOf(hash: string): Route {
  const fields = new URLSearchParams(hash.replace(/^#/, ""));
  const [id, ids, seed] = [fields.get("q"), fields.getAll("mock"), fields.get("seed") ?? "preview"];
  if (id !== null) return { view: "question", id, seed, topics: fields.getAll("topic") };
  if (ids.length === 0) return { view: "home" };
  const minutes = Math.min(MOST_MINUTES, Math.max(1, Number(fields.get("minutes")) || 60));
  return { view: "mock", ids: ids.slice(0, MOST_MOCK_QUESTIONS), seed, minutes };
}

export function hashOf(route: Route): string {
  if (route.view === "home") return "#";
  const fields =
    route.view === "question"
      ? [["q", route.id], ["seed", route.seed], ...route.topics.map((topic) => ["topic", topic])]
      : [...route.ids.map((id) => ["mock", id]), ["seed", route.seed], ["minutes", String(route.minutes)]];
  return `#${new URLSearchParams(fields)}`;
}
