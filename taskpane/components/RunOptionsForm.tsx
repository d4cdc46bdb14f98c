import { capitalised } from "../format";
import type { PaneSettings, RunOptions } from "../settings";
import { ChoiceField, TextField } from "./Fields";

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
    value: settled[key] ?? settings.run[key],
    disabled: key in settled,
    title: key in settled ? "Set by the picked ranges" : undefined,
    onInput: (value: string) => onChange({ ...settings, run: { ...settings.run, [key]: value } }),
  });
  return (
    <div class="fields">
      <TextField label="Realizations" {...control("runs")} />
      <TextField label="Seed" {...control("seed")} />
      {(Object.keys(CHOICES) as (keyof typeof CHOICES)[]).map((key) => (
        <ChoiceField
          key={key}
          label={capitalised(key)}
          choices={key in settled ? [control(key).value] : CHOICES[key]}
          {...control(key)}
        />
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
