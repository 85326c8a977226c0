/* runner.js: lcdcheck as a call that the page can wait for, and stop. */
/* exported Runner, unpack */
"use strict";

/** @param {string} id of an element with gzip data, as base64 @returns {Promise<ArrayBuffer>} */
function unpack(id) {
    const bytes = Uint8Array.from(atob(document.getElementById(id).textContent), letter => letter.charCodeAt(0));
    return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

class Runner {
    /** @param {WebAssembly.Module} program */
    constructor(program) {
        this.program = program;
        this.script = URL.createObjectURL(new Blob([document.getElementById("worker").textContent]));
        this.stop = () => {};
    }

    /**
     * Stops the run before it.
     * @param {{words: string[], inputs: File[], outputs: string[]}} job
     * @param {(share: number) => void} onProgress
     * @returns {Promise<?{status: number, out: string, err: string, texts: string[]}>} null if it was stopped
     */
    run(job, onProgress) {
        this.stop();
        return new Promise(resolve => {
            const worker = new Worker(this.script);
            const end = outcome => {
                worker.terminate();
                resolve(outcome);
            };
            this.stop = () => end(null);
            worker.onmessage = ({data}) => "progress" in data ? onProgress(data.progress) : end(data);
            worker.onerror = event => end({status: 2, out: "", err: `lcdcheck: ${event.message}`, texts: []});
            worker.postMessage({program: this.program, ...job});
        });
    }
}
