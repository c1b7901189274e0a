// ml-matrix adds over a hundred element-wise methods, such as add and sinh, to every matrix. Nothing here calls them, and
// this webpack loader leaves them out.
module.exports = () => "export function installMathOperations() {}";
