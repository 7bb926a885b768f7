import { listBank } from "../questions/bank.js";
import { columns, say } from "./terminal.js";

export function run({ json }: { readonly json?: boolean }): void {
  const bank = listBank();
  if (json) say(JSON.stringify(bank, undefined, 2));
  else say(...columns(bank.map(({ id, title, topics }) => [id, title, topics.join(", ")])));
}
