// The entry of functions.js, which is both the script that registers the functions and its own worker.
import { serveOr } from "../background/worker";
import { registerFunctions } from "./register";

serveOr(registerFunctions);
