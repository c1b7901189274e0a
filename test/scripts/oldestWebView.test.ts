import { findFault } from "../../scripts/oldestWebView";

test.each([
  ["x = /(?<=a)b/", /lookbehind/],
  ['x = new RegExp("(?<!a)b")', /lookbehind/],
  ["x = new RegExp(`(?<!${a})b`)", /lookbehind/],
  ["class A { static { x = 1 } }", /not ES2020/],
  ["x = /a/v", /not ES2020/],
  ["x = /(?<name>a)/.exec(y)?.groups ?? 1", /^none$/],
])("%s", (code, fault) => {
  expect(findFault(code) ?? "none").toMatch(fault);
});
