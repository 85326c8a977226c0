/* page.js: takes a capture, has it checked, and shows the outcome. */
/* global Runner, unpack, form, commandOf, shellLine, showWorkedOut, showSuggestedMap, resetForm, offerChoices */
"use strict";

const element = id => document.getElementById(id);

// A chosen file's name has no slash, so these cannot be taken.
const OUTPUTS = ["report/json", "report/html"];

let runner, capture, example;

/** @param {string} id of a link @param {string} text @param {string} type */
function offerDownload(id, text, type) {
    URL.revokeObjectURL(element(id).href);
    element(id).href = URL.createObjectURL(new Blob([text], {type}));
}

/** @param {string} json @param {string} html @param {string} text */
function showReport(json, html, text) {
    const report = JSON.parse(json);
    showWorkedOut(report);
    element("report").replaceChildren(...new DOMParser().parseFromString(html, "text/html").querySelectorAll("section"));
    element("text").textContent = text;
    offerDownload("save-json", json, "application/json");
    offerDownload("save-html", html, "text/html");
    element("outcome").hidden = false;
    element("status").textContent = `${capture.name}: ${report.verdict.toUpperCase()}`;
}

/** @param {string} message */
function showRefusal(message) {
    element("refusal").textContent = message;
    element("status").textContent = `${capture.name} was not checked.`;
    showSuggestedMap(message);
}

async function check() {
    const {words, inputs} = commandOf(capture);
    element("command").textContent = shellLine(words);
    element("status").textContent = `Checking ${capture.name}…`;
    element("refusal").textContent = "";
    element("outcome").hidden = true;
    element("running").hidden = form.hidden = false;
    element("progress").value = 0;
    const [program, ...options] = words;
    const job = {words: [program, "--json", OUTPUTS[0], "--html", OUTPUTS[1], ...options], inputs, outputs: OUTPUTS};
    const outcome = await runner.run(job, share => element("progress").value = share);
    if (!outcome)
        return;
    element("running").hidden = true;
    if (outcome.status < 2 && outcome.texts.every(Boolean))
        showReport(...outcome.texts, outcome.out);
    else
        showRefusal(outcome.err || outcome.out);
}

/** The example and the user's own files share no options. @param {?File} file */
function take(file) {
    if (!file)
        return;
    if (example && [capture, file].includes(example))
        form.reset();
    capture = file;
    resetForm();
    if (file === example)
        form.elements.panel.value = "hd44780";
    check();
}

function listen() {
    element("capture").onchange = ({target}) => {
        take(target.files[0]);
        target.value = ""; // so that the same file can be chosen again, once it has changed
    };
    element("choose").onclick = () => element("capture").click();
    element("try").onclick = async () => take(example = new File([await unpack("example")], "example.vcd"));
    element("stop").onclick = () => {
        runner.stop();
        element("running").hidden = true;
        element("status").textContent = "Stopped.";
        element("choose").focus();
    };
    form.onsubmit = event => {
        event.preventDefault();
        check();
    };
    form.onchange = ({target}) => {
        if (target.type !== "text")
            check();
    };
    element("forget").onclick = () => {
        form.reset();
        resetForm();
        check();
    };
    document.ondragover = event => event.preventDefault();
    document.ondrop = event => {
        if (event.target.type === "file")
            return;
        event.preventDefault();
        take(event.dataTransfer.files[0]);
    };
}

async function start() {
    runner = new Runner(await WebAssembly.compile(await unpack("program")));
    offerChoices((await runner.run({words: ["lcdcheck", "--help"], inputs: [], outputs: []}, () => {})).out);
    listen();
    element("choose").disabled = element("try").disabled = false;
    element("status").textContent = "";
}

start().catch(error => {
    element("status").textContent = `This browser cannot run lcdcheck: ${error.message}`;
});
