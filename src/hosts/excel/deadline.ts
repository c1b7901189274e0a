/** Excel answers nothing while a cell is being edited, and may never answer in a large workbook. */
export const PATIENCE_SECONDS = 8;

/** Excel's answer, or undefined if it fails or is late. */
export function inTime<T>(answer: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, 1000 * PATIENCE_SECONDS, undefined);
    void answer.then(resolve, () => resolve(undefined)).finally(() => clearTimeout(timer));
  });
}
