import { capitalised } from "../format";
import { useAction } from "../hooks";
import { definedName, type PickedRanges, type Role, ROLES } from "../slope-ranges";
import type { Workbook } from "../workbook";
import { Message } from "./Message";

const UNPICKED: Record<Role, string> = {
  profile: "Line, x, y",
  soils: "Name, c, phi, gamma",
  loads: "optional",
  options: "optional",
  circle: "optional: else search",
};

interface Props {
  workbook: Workbook;
  picked: PickedRanges;
  onPicked: () => void;
}

export function RangePickers({ workbook, picked, onPicked }: Props) {
  const [outcome, start] = useAction();
  return (
    <>
      <ul class="ranges">
        {ROLES.map((role) => {
          const range = picked[role];
          const address = range === "deleted" ? "deleted" : range?.address.replaceAll("$", "");
          const name = definedName(role);
          return (
            <li key={role}>
              <span>{capitalised(role)}</span>
              <output class={range ? "" : "hint"} aria-label={`${capitalised(role)} range`} title={address}>
                <bdi>{address ?? UNPICKED[role]}</bdi>
              </output>
              <button
                aria-label={`Use the selection as ${role}`}
                onClick={() => start(() => workbook.nameRange(name).then(onPicked))}
              >
                Pick
              </button>
              <button
                aria-label={`Clear ${role}`}
                disabled={!range}
                onClick={() => start(() => workbook.removeName(name).then(onPicked))}
              >
                ×
              </button>
            </li>
          );
        })}
      </ul>
      <Message error={outcome.error} />
    </>
  );
}
