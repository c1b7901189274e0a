// The entry of functions.js, which is both the script that registers the functions and its own worker.
import { type Request, WORKER_NAME } from "../background/messages";
import { answer } from "../background/worker";
import { registerFunctions } from "./register";

if (typeof self !== "undefined" && self.name === WORKER_NAME) {
  self.onmessage = ({ data }: MessageEvent<Request>) => answer(data, (reply) => self.postMessage(reply));
} else {
  registerFunctions();
}
