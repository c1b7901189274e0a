import fs from "node:fs";
import path from "node:path";
import { writeSite } from "../../src/cli/site";
import { UsageError } from "../../src/cli/usageError";
import { temporaryFolder } from "../temporaryFolder";

const URL = "https://lab.example/iq";
const dist = temporaryFolder({
  "manifest.xml": '<Url DefaultValue="https://localhost:3000/taskpane.html"/>',
  "iqdesign.xml": '<Url DefaultValue="https://localhost:3000/taskpane.html"/>',
  "functions.json": '{"helpUrl":"https://localhost:3000/help/IQDESIGN.html"}',
  "help/index.html": "help",
});
const read = (...file: string[]) => fs.readFileSync(path.join(...file), "utf8");

test("a site is the build, addressed to its new home", () => {
  const out = path.join(temporaryFolder(), "new", "site");
  expect(writeSite(dist, "https://LAB.example/R&D $&/", out)).toBe("https://lab.example/R&D%20$&");
  expect(read(out, "manifest.xml")).toBe(
    '<Url DefaultValue="https://lab.example/R&#38;D%20$&#38;/taskpane.html"/>',
  );
  expect(JSON.parse(read(out, "functions.json")).helpUrl).toBe(
    "https://lab.example/R&D%20$&/help/IQDESIGN.html",
  );
  expect(read(out, "iqdesign.xml")).toBe(read(out, "manifest.xml"));
  expect(read(out, "help/index.html")).toBe("help");
});

test("a second run updates its own files and leaves the user's", () => {
  const out = temporaryFolder({ "notes.txt": "mine" });
  writeSite(dist, URL, out);
  writeSite(dist, "https://other.example", out);
  expect(read(out, "manifest.xml")).toContain("https://other.example/taskpane.html");
  expect(read(out, "notes.txt")).toBe("mine");
});

test.each(["help/index.html", "help", "manifest.xml/inside", ".iqdesign-site.json"])(
  "the user's own %s stops everything",
  (file) => {
    const out = temporaryFolder({ [file]: "mine" });
    expect(() => writeSite(dist, URL, out)).toThrow(/nothing was written/i);
    expect(fs.readdirSync(out)).toEqual([file.split("/")[0]]);
    expect(read(out, file)).toBe("mine");
  },
);

test("a file edited since the last run is kept", () => {
  const out = temporaryFolder();
  writeSite(dist, URL, out);
  fs.writeFileSync(path.join(out, "manifest.xml"), "edited");
  expect(() => writeSite(dist, URL, out)).toThrow(/in the way of manifest\.xml/);
  expect(read(out, "manifest.xml")).toBe("edited");
});

test("the build itself, or a file, is no place for a site", () => {
  expect(() => writeSite(dist, URL, dist)).toThrow(/nothing was written/i);
  expect(() => writeSite(dist, URL, path.join(dist, "manifest.xml"))).toThrow(/is a file/);
});

test.each([
  "lab.example",
  "http://lab.example",
  `${URL}?a=1`,
  `${URL}#a`,
  `${URL}/index.html`,
  "https://a:b@lab.example",
])("%s is refused", (url) => {
  const out = temporaryFolder();
  expect(() => writeSite(dist, url, out)).toThrow(UsageError);
  expect(fs.readdirSync(out)).toEqual([]);
});
