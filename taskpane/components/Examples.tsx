import type { Example } from "../../src/reports/examples/example";
import { useAction } from "../hooks";
import { insertExample } from "../insert-example";
import type { Workbook } from "../workbook";
import { Message } from "./Message";

interface Props {
  workbook: Workbook;
  examples: Example[];
  onInserted: () => void;
}

export function Examples({ workbook, examples, onInserted }: Props) {
  const [outcome, start] = useAction();
  const insert = (example: Example) => start(() => insertExample(workbook, example).finally(onInserted));
  return (
    <section>
      <h2>Insert an example</h2>
      <div class="buttons examples">
        {examples.map((example) => (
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
