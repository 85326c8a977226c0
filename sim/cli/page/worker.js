/* worker.js: runs lcdcheck once, away from the page's own thread. It follows system.js in one script. */
/* global System, UserFile, MemoryFile */
"use strict";

/** @param {MessageEvent<{program: WebAssembly.Module, words: string[], inputs: File[], outputs: string[]}>} event */
self.onmessage = ({data: {program, words, inputs, outputs}}) => {
    const total = inputs.reduce((sum, input) => sum + input.size, 0);
    let read = 0;
    const onRead = bytes => {
        read += bytes;
        self.postMessage({progress: total ? Math.min(read / total, 1) : 1});
    };
    const files = new Map([
        ...outputs.map(name => [name, new MemoryFile()]),
        ...inputs.map(input => [input.name, new UserFile(input, onRead)]),
    ]);
    const system = new System(words, files);
    try {
        const status = system.run(program);
        const texts = outputs.map(name => files.get(name).text());
        self.postMessage({status, out: system.out.text(), err: system.err.text(), texts});
    } catch (error) {
        const cause = error.name === "NotReadableError" || error.name === "NotFoundError"
            ? "a file has changed or gone since it was chosen, or is a folder; choose it again"
            : `the browser stopped it: ${error.message}`;
        self.postMessage({status: 2, out: "", err: `${system.err.text()}lcdcheck: ${cause}\n`, texts: []});
    }
};
