import { LOCAL_URL } from "../../src/cli/address";
import { CRITERIA } from "../../src/core/criteria";
import { MODELS } from "../../src/core/models";
import type { FunctionSpec, Parameter } from "../../src/functions/define";
import { helpPath } from "./help";

/** Excel's own dialogs hold no more. A longer list of choices is cut, and keeps the commonest, which come first. */
const LONGEST_DESCRIPTION = 255;

const CHOICES = { criterion: CRITERIA, model: MODELS };

/** The choices are listed in words, because a custom enum may stop every function loading in a second workbook. */
function withChoices({ description, suggests }: Parameter): string {
  const names = suggests ? CHOICES[suggests].map(({ name }) => name) : [];
  const words = description.split(/\W+/);
  if (names.every((name) => words.includes(name))) return description;
  const whole = `${description} Choices: ${names.join(", ")}.`;
  if (whole.length <= LONGEST_DESCRIPTION) return whole;
  return `${whole.slice(0, whole.lastIndexOf(",", LONGEST_DESCRIPTION - 3))}, …`;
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
