// Univer ships hyphenation patterns for 77 languages: megabytes, under assorted licences, that a spreadsheet
// does not need. This webpack loader leaves each one empty.
module.exports = (source) => `export const ${/export \{ (\w+) \}/.exec(source)[1]} = ["", "{}"];`;
