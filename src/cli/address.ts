/** Where manifest.xml and functions.json expect the add-in to be, until `iqdesign site` moves it. */
export const LOCAL_PORT = 3000;
export const LOCAL_URL = `https://localhost:${LOCAL_PORT}`;
