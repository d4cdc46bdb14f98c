import { type Theme, webDarkTheme, webLightTheme } from "@fluentui/tokens";
import { render } from "preact";
import { App } from "./components/App";
import type { Host } from "./host";
import { DEFAULT_PANE_SETTINGS, loadSettings } from "./settings";
import "./pane.css";

function applyTheme(element: HTMLElement, isDark: boolean): void {
  const theme: Theme = isDark ? webDarkTheme : webLightTheme;
  for (const [token, value] of Object.entries(theme)) element.style.setProperty(`--${token}`, String(value));
  element.style.colorScheme = isDark ? "dark" : "light";
}

export async function showPane(element: HTMLElement, host: Host, isDark: boolean): Promise<void> {
  const storedSettings = await loadSettings(host.workbook).catch(() => DEFAULT_PANE_SETTINGS);
  applyTheme(element, isDark);
  element.classList.add("geobeta-pane");
  element.replaceChildren();
  render(<App host={host} storedSettings={storedSettings} />, element);
}
