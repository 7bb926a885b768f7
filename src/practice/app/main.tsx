/** The page's entry point. It shows whatever the address names. */
import { type ComponentChildren, type JSX, render } from "preact";
import { useErrorBoundary } from "preact/hooks";
import { stageIntroducer } from "../../documents/question.js";
import type { Contents } from "../contents.js";
import { type Route, routeOf } from "../route.js";
import { HomeView } from "./home.js";
import { figureWidth, Title } from "./html.js";
import { MockView } from "./mock.js";
import { QuestionView } from "./question.js";
import { sittingOf } from "./sitting.js";

function Trouble({ children }: { readonly children: ComponentChildren }): JSX.Element {
  return (
    <>
      <Title text="This problem cannot be shown" />
      <p>{children}</p>
    </>
  );
}

function View({ contents, route }: { readonly contents: Contents; readonly route: Route }): JSX.Element {
  const [error] = useErrorBoundary();
  if (error)
    return (
      <Trouble>Send this page’s address to your lecturer, with this message: {String(error.message)}</Trouble>
    );
  if (route.view === "home") return <HomeView contents={contents} />;
  const ids = route.view === "mock" ? route.ids : [route.id];
  const named = ids.flatMap((id) => contents.entries.filter((entry) => entry.id === id));
  const [entry] = named;
  const unknown = ids.find((id) => !named.some((each) => each.id === id));
  if (!entry || unknown !== undefined)
    return <Trouble>This page has no question called “{unknown}”.</Trouble>;
  return route.view === "mock" ? (
    <MockView entries={named} route={route} />
  ) : (
    <QuestionView entries={contents.entries} entry={entry} route={route} />
  );
}

function show(contents: Contents, root: HTMLElement): void {
  const route = routeOf(location.hash);
  render(
    <>
      {route.view !== "home" && (
        <nav>
          <a href="#home">← {contents.title}</a>
        </nav>
      )}
      <main>
        <View key={location.hash} contents={contents} route={route} />
      </main>
    </>,
    root,
  );
}

/** The engine's first runs are its slowest, so they are made while the student reads the opening page. */
function warmUp(contents: Contents, left: number): void {
  const { entries } = contents;
  const entry = entries[(7 * left) % entries.length];
  if (!entry || left === 0 || routeOf(location.hash).view !== "home") return;
  const { variant } = sittingOf(entry, "warm");
  stageIntroducer(variant, { width: figureWidth() })(variant.stages[0]?.name);
  setTimeout(() => warmUp(contents, left - 1), 20);
}

const contents: Contents = JSON.parse(document.getElementById("contents")?.textContent ?? "");
const root = document.getElementById("app") ?? document.body;
window.addEventListener("hashchange", () => show(contents, root));
show(contents, root);
setTimeout(() => warmUp(contents, 6), 50);
