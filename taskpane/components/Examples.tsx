import { EXAMPLES } from "../../src/reports/examples";
import type { Example } from "../../src/reports/examples/example";
import { useAction } from "../hooks";
import { insertExample } from "../insert-example";
import type { Workbook } from "../workbook";
import { Message } from "./Message";

export function Examples({ workbook, onInserted }: { workbook: Workbook; onInserted: () => void }) {
  const [outcome, start] = useAction();
  const insert = (example: Example) => start(() => insertExample(workbook, example).finally(onInserted));
  return (
    <section>
      <h2>Insert an example</h2>
      <div class="buttons">
        {Object.values(EXAMPLES).map((example) => (
          <button
            key={example.title}
            title={example.summary}
            disabled={outcome.isBusy}
            onClick={() => insert(example)}
          >
            {example.title}
          </button>
        ))}
      </div>
      <Message {...outcome} />
    </section>
  );
}
