import { LOCAL_URL } from "../../src/cli/address";
import { CRITERIA } from "../../src/core/criteria";
import type { FunctionSpec, Parameter } from "../../src/functions/define";
import { helpPath } from "./help";

/**
 * The choices are listed in words, because a custom enum may stop every function loading in a second workbook.
 * The models are too many for a hint, so their argument names the commonest itself, and IQMODELS for the rest.
 */
function withChoices({ description, suggests }: Parameter): string {
  const names = suggests === "criterion" ? CRITERIA.map(({ name }) => name) : [];
  const words = description.split(/\W+/);
  return names.every((name) => words.includes(name))
    ? description
    : `${description} Choices: ${names.join(", ")}.`;
}

function describeParameter(parameter: Parameter): object {
  const { name, optional, range } = parameter;
  return {
    name,
    description: withChoices(parameter),
    // Any other type makes Excel convert or refuse a cell before we can read it.
    type: "any",
    dimensionality: range ? "matrix" : "scalar",
    ...(optional && { optional }),
  };
}

function describeFunction({ name, description, parameters }: FunctionSpec): object {
  return {
    id: name,
    name,
    description,
    helpUrl: `${LOCAL_URL}/${helpPath(name)}`,
    parameters: parameters.map(describeParameter),
    // Excel gives parameter addresses only to a function whose result is a matrix.
    result: { type: "any", dimensionality: "matrix" },
    options: {
      // Any call may turn out to need a worker.
      cancelable: true,
      // By its address the pane finds the explanation of a cell's error.
      requiresAddress: true,
      ...(parameters.some(({ blanksMatter }) => blanksMatter) && { requiresParameterAddresses: true }),
    },
  };
}

/** The content of functions.json. */
export function functionsMetadata(specs: readonly FunctionSpec[]): object {
  // Errors are let in, so that a #N/A among the responses can count as a missing one.
  return { allowErrorForDataTypeAny: true, functions: specs.map(describeFunction) };
}
