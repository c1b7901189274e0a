import path from "node:path";
import { AppType, startDebugging, stopDebugging } from "office-addin-debugging";
import { getHttpsServerOptions } from "office-addin-dev-certs";
import { LOCAL_PORT, MANIFEST_FILE } from "../src/cli/address";
import { serve } from "../src/cli/server";

/** Serves the build over HTTPS and opens Excel with the add-in. It returns the function that undoes both. */
export async function sideload(dist: string): Promise<() => Promise<void>> {
  // The first run asks the user to trust a certificate for localhost.
  const server = await serve(dist, LOCAL_PORT, await getHttpsServerOptions());
  // On a Mac, stopping deletes every sideloaded file that has this one's name.
  const manifest = path.join(dist, MANIFEST_FILE);
  const stop = (): Promise<void> => stopDebugging(manifest).finally(() => server.close());
  try {
    await startDebugging(manifest, { appType: AppType.Desktop, enableDebugging: false });
  } catch (error) {
    await stop().catch(() => undefined);
    throw error;
  }
  console.log(
    `IQDesign is loaded in Excel. The playground is at ${server.url}/playground/\nPress Ctrl+C to stop.`,
  );
  return stop;
}
