import { findFault } from "../../scripts/oldestWebView";

test.each([
  ["x = /(?<=a)b/", /lookbehind/, /lookbehind/],
  ['x = new RegExp("(?<!a)b")', /lookbehind/, /^none$/],
  ["x = new RegExp(`(?<!${a})b`)", /lookbehind/, /^none$/],
  ["class A { static { x = 1 } }", /not ES2020/, /not ES2020/],
  ["x = /a/v", /not ES2020/, /not ES2020/],
  ["x = /(?<name>a)/.exec(y)?.groups ?? 1", /^none$/, /^none$/],
])("%s", (code, inAddIn, inPlayground) => {
  expect(findFault(code, true) ?? "none").toMatch(inAddIn);
  expect(findFault(code, false) ?? "none").toMatch(inPlayground);
});
