/** Where manifest.xml and functions.json expect the add-in to be, until `iqdesign site` moves it. */
export const LOCAL_PORT = 3000;
export const LOCAL_URL = `https://localhost:${LOCAL_PORT}`;

/** The manifest as it is offered and sideloaded. Microsoft's tools, and people, mistake one manifest.xml for another. */
export const MANIFEST_FILE = "iqdesign.xml";
