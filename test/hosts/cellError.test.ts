import { LONGEST_MESSAGE, shortMessage } from "../../src/hosts/cellError";

test("a message that fits is whole", () => {
  expect(shortMessage({ cause: "a".repeat(250), remedy: "Mend" })).toBe(`${"a".repeat(250)} Mend`);
});

test.each([220, 224, 225, 226, 227, 228, 229, 230, 300])(
  "after a cause of %d characters, a long one is cut to fit, and never inside a number",
  (length) => {
    const cause = `${"word ".repeat(60).slice(0, length - 1)}.`;
    const message = shortMessage({ cause, remedy: "123456 ".repeat(20) });
    expect(message.length).toBeLessThanOrEqual(LONGEST_MESSAGE);
    expect(message).toMatch(/^word .*(word|\.|123456)… The pane shows the rest\.$/);
  },
);

test("text with no spaces is cut too", () => {
  expect(shortMessage({ cause: "x".repeat(1000) })).toHaveLength(LONGEST_MESSAGE);
});
