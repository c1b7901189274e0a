import type { Worker } from "playwright-core";

/** Matches a table of numbers to so many decimals. */
export function closeTo(rows: any[][], decimals: number) {
  return rows.map((row) => row.map((value) => expect.closeTo(value, decimals)));
}

export const DEER_DESIGN = closeTo(
  [1, 3.40901, 14].map((week) => [week, 1 / 3]),
  5,
);

/** Makes a worker's next job endless, so that no test depends on how slow a computer is. */
export function holdWorker(worker: Worker) {
  return worker.evaluate(() => {
    const post = self.postMessage.bind(self);
    self.postMessage = (message: any) => {
      post(message);
      for (;;);
    };
  });
}
