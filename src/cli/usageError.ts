/** A fault that the user can mend. It is printed without a stack trace. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}
