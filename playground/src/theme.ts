/** The page follows the system's light or dark, until it is told otherwise. */
import { button } from "./dom.ts";
import { icon } from "./icons.ts";

/** The last part is the version of the format. */
const KEY = "amphis.theme.1";

const system = matchMedia("(prefers-color-scheme: dark)");

function systemTheme(): string {
  return system.matches ? "dark" : "light";
}

function withStorage(use: (storage: Storage) => void): void {
  try {
    use(localStorage);
  } catch {
    // The browser refuses storage, so the choice lasts only as long as the page.
  }
}

export function themeButton(): HTMLElement {
  let chosen: string | null = null;
  withStorage((storage) => {
    chosen = storage.getItem(KEY);
  });
  const isDark = (): boolean => (chosen ?? systemTheme()) === "dark";
  const apply = (): void => {
    document.documentElement.dataset.theme = isDark() ? "dark" : "light";
    control.setAttribute("aria-pressed", String(isDark()));
  };
  const toggle = (): void => {
    const theme = isDark() ? "light" : "dark";
    chosen = theme === systemTheme() ? null : theme;
    withStorage((storage) => (chosen === null ? storage.removeItem(KEY) : storage.setItem(KEY, chosen)));
    apply();
  };
  const control = button({ class: "quiet", "aria-label": "Dark theme", title: "Light or dark" }, toggle, icon("theme"));
  system.addEventListener("change", apply);
  apply();
  return control;
}
