import { capitalised } from "../format";
import type { PaneSettings, RunOptions } from "../settings";

const NUMBERS = { runs: "Realizations", seed: "Seed" };
const CHOICES = {
  method: ["Bishop", "Spencer"],
  search: ["overall", "fixed"],
  sampling: ["random", "latin"],
  field: ["exponential", "separable"],
};

interface Props {
  settings: PaneSettings;
  /** The options that the picked ranges set, which cannot be changed here. */
  settled: Partial<RunOptions>;
  onChange: (settings: PaneSettings) => void;
}

export function RunOptionsForm({ settings, settled, onChange }: Props) {
  const control = (key: keyof RunOptions) => ({
    id: key,
    value: settled[key] ?? settings.run[key],
    disabled: key in settled,
    title: key in settled ? "Set by the picked ranges" : undefined,
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) =>
      onChange({ ...settings, run: { ...settings.run, [key]: currentTarget.value } }),
  });
  return (
    <div class="fields">
      {(Object.keys(NUMBERS) as (keyof typeof NUMBERS)[]).map((key) => (
        <div key={key}>
          <label for={key}>{NUMBERS[key]}</label>
          <input inputMode="numeric" {...control(key)} />
        </div>
      ))}
      {(Object.keys(CHOICES) as (keyof typeof CHOICES)[]).map((key) => (
        <div key={key}>
          <label for={key}>{capitalised(key)}</label>
          <select {...control(key)}>
            {(key in settled ? [settled[key]] : CHOICES[key]).map((choice) => (
              <option key={choice}>{choice}</option>
            ))}
          </select>
        </div>
      ))}
      <label class="wide">
        <input
          type="checkbox"
          checked={settings.listsEveryRealization}
          onChange={({ currentTarget }) =>
            onChange({ ...settings, listsEveryRealization: currentTarget.checked })
          }
        />
        List every realization on the sheet
      </label>
    </div>
  );
}
