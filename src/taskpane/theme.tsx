import { FluentProvider, webDarkTheme, webLightTheme } from "@fluentui/react-components";
import { createContext, useContext, useEffect, useState, type ReactElement, type ReactNode } from "react";
import { DARK, FORCED, LIGHT, type Palette } from "./palette";
import type { Workbook } from "./workbook/workbook";

const PaletteContext = createContext(LIGHT);

export function usePalette(): Palette {
  return useContext(PaletteContext);
}

const QUERIES = { dark: "(prefers-color-scheme: dark)", forced: "(forced-colors: active)" };

/** Follows the host's theme, or else the system's. */
export function Themed({ workbook, children }: { workbook: Workbook; children: ReactNode }): ReactElement {
  const look = (): { dark: boolean; forced: boolean } => ({
    dark: workbook.isDark() ?? matchMedia(QUERIES.dark).matches,
    forced: matchMedia(QUERIES.forced).matches,
  });
  const [{ dark, forced }, setLook] = useState(look);

  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const refresh = (): void => setLook(look());
    for (const query of Object.values(QUERIES))
      matchMedia(query).addEventListener("change", refresh, { signal });
    // Excel announces no change of theme, so look again whenever the user comes back to the pane.
    window.addEventListener("focus", refresh, { signal });
    return () => listening.abort();
  }, [workbook]);

  return (
    <FluentProvider
      theme={dark ? webDarkTheme : webLightTheme}
      style={{ height: "100%", colorScheme: dark ? "dark" : "light" }}
    >
      <PaletteContext.Provider value={forced ? FORCED : dark ? DARK : LIGHT}>
        {children}
      </PaletteContext.Provider>
    </FluentProvider>
  );
}
