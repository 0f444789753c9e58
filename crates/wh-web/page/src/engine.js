// The workers that answer the page's questions. Ending one is the way to stop it.

import { byId } from "./dom.js";

/** The engine has no answer, and says why. */
export class Refusal extends Error {
  /** @param {Remark} remark */
  constructor(remark) {
    super(remark.message);
    this.remark = remark;
  }
}

export class Stopped extends Error {}

/** Work that ends sooner than this does not show the Stop button. */
const PATIENCE_MS = 150;

const workerUrl = URL.createObjectURL(new Blob([ENGINE.worker], { type: "text/javascript" }));

/** One worker, which answers in turn. */
class Lane {
  /** @type {Worker | undefined} */
  #worker;
  /** @type {{ resolve: (answer: any) => void, reject: (error: Error) => void }[]} */
  #waiting = [];

  get isBusy() {
    return this.#waiting.length > 0;
  }

  /**
   * The answer to a request of `request.rs`.
   * @template T
   * @param {object} request
   * @returns {Promise<T>}
   */
  send(request) {
    return new Promise((resolve, reject) => {
      this.#worker ??= this.#start();
      this.#worker.postMessage(request);
      this.#waiting.push({ resolve, reject });
      showWorkSoon();
    });
  }

  /**
   * What `wh COMMAND` prints with these flags: its record, or its text.
   * @template T
   * @param {string} command
   * @param {Input} input
   * @param {Flags} [flags]
   * @param {"json" | "text"} [format]
   * @returns {Promise<T>}
   */
  ask(command, input, flags = {}, format = "json") {
    return this.send({ request: "command", input, question: { command, ...input.flags, ...flags }, format });
  }

  /** @param {Error} error what each waiting question gets */
  end(error) {
    this.#worker?.terminate();
    this.#worker = undefined;
    for (const { reject } of this.#waiting.splice(0)) {
      reject(error);
    }
    hideFinishedWork();
  }

  #start() {
    const worker = new Worker(workerUrl);
    worker.onmessage = ({ data }) => worker === this.#worker && this.#receive(data);
    worker.onerror = ({ message }) => this.#receive({ crash: message });
    worker.postMessage(ENGINE.wasm);
    return worker;
  }

  /** @param {Reply} reply */
  #receive(reply) {
    if ("crash" in reply) {
      this.end(new Refusal({ message: `the work has broken off, perhaps for want of memory (${reply.crash})` }));
    } else if ("remark" in reply) {
      this.#waiting.shift()?.reject(new Refusal(reply.remark));
    } else {
      this.#waiting.shift()?.resolve(reply.answer);
    }
    hideFinishedWork();
  }
}

export const quick = new Lane();
/** For searches, which may take long and must not hold up the other answers. */
export const slow = new Lane();

export function stopWork() {
  for (const lane of [quick, slow].filter((each) => each.isBusy)) {
    lane.end(new Stopped());
  }
}

function showWorkSoon() {
  setTimeout(() => (byId("working", HTMLElement).hidden = !quick.isBusy && !slow.isBusy), PATIENCE_MS);
}

function hideFinishedWork() {
  if (!quick.isBusy && !slow.isBusy) {
    byId("working", HTMLElement).hidden = true;
  }
}
